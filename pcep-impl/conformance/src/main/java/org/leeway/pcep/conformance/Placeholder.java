package org.leeway.pcep.conformance;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** A value in a case that is configured or learnt at run time, written in braces. */
enum Placeholder {
    /** The flags digit of an object header: P where RELAX is in force. */
    P(1),
    CAPABILITIES(8),
    /** The flags and MSD of the SR capability, which differ by role (RFC 8664 section 5.1). */
    MSD(4),
    DOWN_TLV(4),
    PST(2),
    SOURCE(8),
    DESTINATION(8),
    /** An ERO subobject for the current setup type. */
    HOP(16),
    UNREACHABLE_HOP(16),
    BINDING_LABEL(5),
    SRP_ID(8),
    REQUEST_ID(8),
    PLSP_ID(5),
    OTHER_PLSP_ID(5),
    TUNNEL_ID(4),
    NAME(24),
    /** The whole SYMBOLIC-PATH-NAME TLV of the message last expected; the only one of varying size. */
    NAME_TLV(16),
    OUTCOME(2);

    /** Matches a placeholder. Group 1 is set if it asks for the next value; group 2 is the name. */
    static final Pattern SYNTAX = Pattern.compile("\\{(new-)?([a-z-]+)}");

    final int digits;

    Placeholder(int digits) {
        this.digits = digits;
    }

    static Placeholder named(String name) {
        return Keywords.parse(Placeholder.class, name);
    }

    String format(long value) {
        return HexFormat.of().toHexDigits(value, digits);
    }
}
