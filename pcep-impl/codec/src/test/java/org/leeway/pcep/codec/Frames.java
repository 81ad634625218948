package org.leeway.pcep.codec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.netty.buffer.Unpooled;
import io.netty.util.NetUtil;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.util.HexFormat;
import java.util.List;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.tlv.DownCodePoints;

/** Shorthands for messages written in hexadecimal. */
final class Frames {
    static final String SRP = "2112000c 00000000 00000007 ";
    static final String LSP = "20120008 00005009 ";
    static final String ERO = "07120004 ";
    static final String RP = "0212000c 00000000 00000009 ";
    static final String END_POINTS = "0412000c c0000201 c0000202 ";
    static final DecodeOptions DOWN = DecodeOptions.DEFAULT.withDown(DownCodePoints.DEFAULT);

    private Frames() {
    }

    static byte[] bytes(final String hex) {
        return HexFormat.of().parseHex(hex.replaceAll("\\s", ""));
    }

    /** Puts a common header before some objects. */
    static String message(final int type, final String objects) {
        return "20%02x%04x".formatted(type, 4 + bytes(objects).length) + objects;
    }

    static Decoded decode(final String hex, final DecodeOptions options) {
        return PcepCodec.decode(Unpooled.wrappedBuffer(bytes(hex)), options);
    }

    static <T extends Message> T good(final Class<T> kind, final String hex) {
        return good(kind, hex, DecodeOptions.DEFAULT);
    }

    static <T extends Message> T good(final Class<T> kind, final String hex, final DecodeOptions options) {
        final var decoded = decode(hex, options);
        assertEquals(List.of(), decoded.faults());
        return assertInstanceOf(kind, decoded.message());
    }

    static Fault fault(final String hex) {
        final var decoded = decode(hex, DOWN);
        assertNull(decoded.message());
        assertEquals(1, decoded.faults().size());
        return decoded.faults().get(0);
    }

    static InetAddress ip(final String literal) {
        return NetUtil.createInetAddressFromIpAddressString(literal);
    }

    static Inet4Address ip4(final String literal) {
        return (Inet4Address) ip(literal);
    }
}
