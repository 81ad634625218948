package org.leeway.pcep.conformance;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** A run of bytes, held as the hexadecimal text in which cases and transcripts show it. */
record Octets(String hex) {
    /** A TLV (RFC 5440 section 7.1), without its padding. */
    record Tlv(int type, Octets value) {
    }

    static Octets of(byte[] bytes) {
        return new Octets(HexFormat.of().formatHex(bytes));
    }

    static int padded(int length) {
        return (length + 3) / 4 * 4;
    }

    byte[] bytes() {
        return HexFormat.of().parseHex(hex);
    }

    int size() {
        return hex.length() / 2;
    }

    int octet(int offset) {
        return (int) number(offset, 1);
    }

    long number(int offset, int length) {
        return Long.parseLong(slice(offset, offset + length).hex, 16);
    }

    BigInteger toNumber() {
        return new BigInteger("0" + hex, 16);
    }

    Octets slice(int from, int to) {
        if (to > size()) {
            throw new MalformedMessageException("a field ends at byte " + to + " of " + size());
        }
        return new Octets(hex.substring(2 * from, 2 * to));
    }

    /** The TLVs from {@code offset} to the end. */
    List<Tlv> tlvs(int offset) {
        final var tlvs = new ArrayList<Tlv>();
        int at = offset;
        while (at < size()) {
            final int end = at + 4 + (int) number(at + 2, 2);
            tlvs.add(new Tlv((int) number(at, 2), slice(at + 4, end)));
            at = padded(end);
        }
        return tlvs;
    }
}
