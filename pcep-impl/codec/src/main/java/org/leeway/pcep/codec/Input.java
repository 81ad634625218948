package org.leeway.pcep.codec;

import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.message.Open;
import org.leeway.pcep.api.object.PcepError;

/** A cursor over one message that cannot read past the end of the object, TLV or subobject that it is in. */
final class Input {
    private final byte[] bytes;
    private final int messageType;
    private final DecodeOptions options;
    private int position;
    private int limit;

    Input(final byte[] bytes, final int messageType, final DecodeOptions options) {
        this.bytes = bytes;
        this.messageType = messageType;
        this.options = options;
        limit = bytes.length;
    }

    int messageType() {
        return messageType;
    }

    DecodeOptions options() {
        return options;
    }

    int remaining() {
        return limit - position;
    }

    int position() {
        return position;
    }

    void seek(final int target) {
        position = target;
    }

    /** Confines reading to the next bytes, and returns the token that {@link #leave} needs. */
    int enter(final int length) throws Violation {
        if (length > remaining()) {
            throw malformed("its length needs " + length + " more bytes, and " + remaining() + " are left");
        }
        final int outer = limit;
        limit = position + length;
        return outer;
    }

    /** Ends what {@link #enter} began, which must have been read to its end. */
    void leave(final int outer) throws Violation {
        if (remaining() != 0) {
            throw malformed("it is " + remaining() + " bytes too long");
        }
        limit = outer;
    }

    /** Confines reading to a range, whatever was entered before. */
    void window(final int start, final int end) {
        position = start;
        limit = end;
    }

    Violation malformed(final String cause) {
        return new Violation(messageType == Open.TYPE ? PcepError.INVALID_OPEN : PcepError.MALFORMED_OBJECT, cause);
    }

    /** Moves past some bytes and returns where they start. */
    int skip(final int length) throws Violation {
        if (length > remaining()) {
            throw malformed("it is too short");
        }
        position += length;
        return position - length;
    }

    int uint8() throws Violation {
        return bytes[skip(1)] & 0xFF;
    }

    int uint16() throws Violation {
        final int at = skip(2);
        return (bytes[at] & 0xFF) << 8 | bytes[at + 1] & 0xFF;
    }

    int int32() throws Violation {
        return uint16() << 16 | uint16();
    }

    long uint32() throws Violation {
        return Integer.toUnsignedLong(int32());
    }

    float float32() throws Violation {
        return Float.intBitsToFloat(int32());
    }

    List<Integer> uint16List() throws Violation {
        final var values = new ArrayList<Integer>();
        while (remaining() > 0) {
            values.add(uint16());
        }
        return values;
    }

    Inet4Address ipv4() throws Violation {
        return Inet4Address.class.cast(address(false));
    }

    InetAddress address(final boolean ipv6) throws Violation {
        final int start = skip(ipv6 ? Wire.IPV6_LENGTH : Wire.IPV4_LENGTH);
        final byte[] address = Arrays.copyOfRange(bytes, start, position);
        try {
            // InetAddress.getByAddress would turn an IPv4-mapped address into one of the other family.
            return ipv6 ? Inet6Address.getByAddress(null, address, -1) : InetAddress.getByAddress(address);
        } catch (UnknownHostException e) {
            throw new IllegalStateException("An address of " + address.length + " bytes was refused", e);
        }
    }

    Bytes rest() {
        final int start = position;
        position = limit;
        return Bytes.of(Arrays.copyOfRange(bytes, start, limit));
    }

    /** Reads the rest as UTF-8 or, if it is not that, as Latin-1, so that names that differ do not collapse. */
    String text() {
        final int start = position;
        position = limit;
        final var text = new String(bytes, start, limit - start, StandardCharsets.UTF_8);
        final byte[] again = text.indexOf(Wire.REPLACEMENT_CHARACTER) < 0 ? null
            : text.getBytes(StandardCharsets.UTF_8);
        return again == null || Arrays.equals(again, 0, again.length, bytes, start, limit) ? text
            : new String(bytes, start, limit - start, StandardCharsets.ISO_8859_1);
    }
}
