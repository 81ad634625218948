package org.leeway.pcep.codec;

import io.netty.buffer.ByteBuf;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.leeway.pcep.api.route.UnknownSubobject;

/** The framing that the subobjects of all route objects share (RFC 3209 section 4.3.3). */
final class Subobjects {
    static final int IPV4 = 1;
    static final int IPV6 = 2;
    /** RFC 3477 sections 4 and 5. */
    static final int UNNUMBERED = 4;
    static final int AS_NUMBER = 32;

    private static final int FIRST_BIT = 0x80;
    private static final int HEADER_LENGTH = 2;

    private Subobjects() {
    }

    /** Reads the body of a subobject of one kind of route. */
    @FunctionalInterface
    interface Reader<T> {
        T read(boolean firstBit, int type, Input in) throws Violation;
    }

    /** Reads subobjects to the end of the object. */
    static <T> List<T> read(final Input in, final Reader<T> reader) throws Violation {
        final var subobjects = new ArrayList<T>();
        while (in.remaining() > 0) {
            final int first = in.uint8();
            final int length = in.uint8();
            try {
                if (length == 0 || Wire.padding(length) != 0) {
                    throw in.malformed("its length is " + length);
                }
                final int outer = in.enter(length - HEADER_LENGTH);
                final T subobject = reader.read(Wire.has(first, FIRST_BIT), first & ~FIRST_BIT, in);
                in.leave(outer);
                subobjects.add(subobject);
            } catch (Violation e) {
                throw new Violation("subobject " + (subobjects.size() + 1), e);
            }
        }
        return subobjects;
    }

    static int prefixLength(final int type, final Input in) throws Violation {
        final int length = in.uint8();
        if (length > Byte.SIZE * (type == IPV6 ? Wire.IPV6_LENGTH : Wire.IPV4_LENGTH)) {
            throw in.malformed("its prefix length is " + length);
        }
        return length;
    }

    /** Writes subobjects with a writer that starts each with {@link #begin}, and fills in their lengths. */
    static <T> void write(final List<T> subobjects, final ByteBuf out, final BiConsumer<T, ByteBuf> writer) {
        for (T subobject : subobjects) {
            final int start = out.writerIndex();
            if (subobject instanceof UnknownSubobject unknown) {
                begin(unknown.loose(), unknown.type(), out).writeBytes(unknown.body().asBuffer());
            } else {
                writer.accept(subobject, out);
            }
            out.setByte(start + 1, out.writerIndex() - start);
        }
    }

    static ByteBuf begin(final boolean firstBit, final int type, final ByteBuf out) {
        return out.writeByte(Wire.bit(firstBit, FIRST_BIT) | type).writeByte(0);
    }

    static void writePrefix(final boolean firstBit, final InetAddress address, final int length, final int lastByte,
            final ByteBuf out) {
        begin(firstBit, address instanceof Inet4Address ? IPV4 : IPV6, out).writeBytes(address.getAddress())
            .writeByte(length).writeByte(lastByte);
    }

    static void writeUnnumbered(final boolean firstBit, final int head, final InetAddress routerId,
            final long interfaceId, final ByteBuf out) {
        begin(firstBit, UNNUMBERED, out).writeShort(head).writeBytes(routerId.getAddress()).writeInt((int) interfaceId);
    }
}
