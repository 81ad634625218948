package org.leeway.pcep.pcc;

import io.netty.util.NetUtil;
import java.net.Inet4Address;
import java.net.InetAddress;
import org.leeway.pcep.api.Printable;

/** IP addresses as text, never looked up as names. */
public final class Addresses {
    private static final InetAddress ANY_IPV4 = parse("0.0.0.0");
    private static final InetAddress ANY_IPV6 = parse("::");

    private Addresses() {
    }

    /** Parses an IPv4 or IPv6 address. */
    public static InetAddress parse(String text) {
        var address = NetUtil.createInetAddressFromIpAddressString(text);
        if (address == null) {
            throw new IllegalArgumentException("'" + Printable.of(text) + "' is not an IP address");
        }
        return address;
    }

    /** Returns an address in its shortest form. */
    public static String text(InetAddress address) {
        return NetUtil.toAddressString(address);
    }

    /** Returns the address that lies so many after another. */
    public static InetAddress plus(InetAddress first, int offset) {
        var bytes = first.getAddress();
        long carry = offset;
        for (int i = bytes.length - 1; i >= 0; i--) {
            carry += Byte.toUnsignedInt(bytes[i]);
            bytes[i] = (byte) carry;
            carry >>= Byte.SIZE;
        }
        if (carry != 0) {
            throw new IllegalArgumentException("there are not " + offset + " addresses after " + text(first));
        }
        return parse(NetUtil.bytesToIpAddress(bytes));
    }

    /** Returns the unspecified address of the same family. */
    public static InetAddress unspecified(InetAddress like) {
        return like instanceof Inet4Address ? ANY_IPV4 : ANY_IPV6;
    }

    /** Returns the address, or the unspecified one if it is not of the other's family. */
    static InetAddress inFamilyOf(InetAddress other, InetAddress address) {
        return other.getClass() == address.getClass() ? address : unspecified(other);
    }
}
