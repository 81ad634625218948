package org.leeway.pcep.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One PCEP object, header included (RFC 5440 section 7.2). */
record WireObject(Octets octets) {
    // RFC 5440 section 9.2
    static final int OPEN = 1;
    static final int RP = 2;
    static final int BANDWIDTH = 5;
    static final int METRIC = 6;
    static final int ERO = 7;
    static final int RRO = 8;
    static final int ERROR = 13;
    // RFC 8231 section 8.2
    static final int LSP = 32;
    static final int SRP = 33;

    static final int PROCESSING_RULE = 0x2;
    static final int IGNORE = 0x1;

    int objectClass() {
        return octets.octet(0);
    }

    int objectType() {
        return octets.octet(1) >> 4;
    }

    long flag(int mask) {
        return (octets.octet(1) & mask) == 0 ? 0 : 1;
    }

    /** The number at {@code offset} in the body. */
    long number(int offset, int length) {
        return octets.number(4 + offset, length);
    }

    /** The values of the TLVs of one type in an OPEN, LSP, RP or SRP object. */
    Stream<Octets> tlvs(int type) {
        final int fixed = objectClass() == SRP || objectClass() == RP ? 12 : 8;
        return octets.tlvs(fixed).stream().filter(tlv -> tlv.type() == type).map(Octets.Tlv::value);
    }

    /** The types of the subobjects of an ERO (RFC 3209 section 4.3.3). */
    List<Long> hopTypes() {
        final var types = new ArrayList<Long>();
        int at = 4;
        while (at < octets.size()) {
            types.add(octets.number(at, 1) & 0x7f);
            final int length = octets.octet(at + 1);
            if (length < 2) {
                throw new MalformedMessageException("a subobject has length " + length);
            }
            at += length;
        }
        return types;
    }
}
