package org.leeway.pcep.api.internal;

import java.net.Inet4Address;
import java.net.InetAddress;

/** Checks that values fit their fields, so that whatever can be built can be encoded. */
public final class Require {
    private Require() {
    }

    public static int unsigned(final String field, final int value, final int bits) {
        unsigned(field, (long) value, bits);
        return value;
    }

    public static void unsigned(final String field, final long value, final int bits) {
        if (value >>> bits != 0) {
            throw new IllegalArgumentException(field + " must be from 0 to " + ((1L << bits) - 1) + ", not " + value);
        }
    }

    public static void that(final boolean condition, final String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }

    public static void sameFamily(final InetAddress first, final InetAddress second) {
        if (first instanceof Inet4Address != second instanceof Inet4Address) {
            throw new IllegalArgumentException(first.getHostAddress() + " and " + second.getHostAddress()
                + " must both be IPv4 or both be IPv6");
        }
    }

    public static void prefixLength(final InetAddress address, final int length) {
        that(length >= 0 && length <= Fields.bitLength(address), "the prefix length must fit the address");
    }

    /** Checks the body of an object or subobject, which with its header must fill whole 32-bit words. */
    public static void aligned(final String field, final int length) {
        if (length % Integer.BYTES != 0) {
            throw new IllegalArgumentException(field + " must be a multiple of 4 bytes long, not " + length);
        }
    }
}
