package org.leeway.pcep.codec;

import org.leeway.pcep.api.tlv.Diversity;

/** Sizes and small encodings that several parts of the protocol share. */
final class Wire {
    /** The length of the header of a message, an object and a TLV alike. */
    static final int HEADER_LENGTH = 4;
    static final int VERSION = 1;
    /** The version is in the top three bits of its byte. */
    static final int VERSION_SHIFT = 5;
    static final int IPV4_LENGTH = 4;
    static final int IPV6_LENGTH = 16;
    /** An MPLS label is the top 20 bits of a label stack entry (RFC 3032 section 2.1). */
    static final int LABEL_SHIFT = 12;
    static final int REPLACEMENT_CHARACTER = 0xFFFD;

    private Wire() {
    }

    /** Returns how many bytes must follow to fill a 32-bit word. */
    static int padding(final int length) {
        return -length & 3;
    }

    static boolean has(final int bits, final int mask) {
        return (bits & mask) != 0;
    }

    static int bit(final boolean set, final int mask) {
        return set ? mask : 0;
    }

    /** Reads the link, node and SRLG flags (RFC 5440 section 7.13.2, RFC 8800 section 5.2). */
    static Diversity diversity(final int bits) {
        return new Diversity(has(bits, 0x1), has(bits, 0x2), has(bits, 0x4));
    }

    static int bits(final Diversity diversity) {
        return bit(diversity.link(), 0x1) | bit(diversity.node(), 0x2) | bit(diversity.srlg(), 0x4);
    }
}
