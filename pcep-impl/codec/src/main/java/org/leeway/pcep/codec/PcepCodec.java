package org.leeway.pcep.codec;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.UnknownMessage;
import org.leeway.pcep.api.object.PcepError;

/** Converts between messages and their bytes, one whole message at a time. */
public final class PcepCodec {
    /** The longest message, header included (RFC 5440 section 6.1). */
    public static final int MAX_MESSAGE_LENGTH = 65_535;

    private PcepCodec() {
    }

    /** Decodes as at the start of a session. */
    public static Decoded decode(final ByteBuf frame) {
        return decode(frame, DecodeOptions.DEFAULT);
    }

    /** Consumes a buffer that holds one message and does not release it. Bad bytes give a fault and never throw. */
    public static Decoded decode(final ByteBuf frame, final DecodeOptions options) {
        final int length = frame.readableBytes();
        final var fault = length < Wire.HEADER_LENGTH ? Fault.malformed(0, "The message is shorter than its header")
            : checkHeader(frame);
        if (fault != null) {
            frame.skipBytes(length);
            return Decoded.of(fault);
        }
        final int type = frame.skipBytes(1).readUnsignedByte();
        final int declared = frame.readUnsignedShort();
        final byte[] body = new byte[frame.readableBytes()];
        frame.readBytes(body);
        return declared == length ? Messages.read(new Input(body, type, options))
            : Decoded.of(Fault.malformed(type, "The header says " + declared + " bytes, and there are " + length));
    }

    /** Returns the bytes of a message, or throws {@link MessageTooLongException}. */
    public static byte[] encode(final Message message) {
        final var out = Unpooled.buffer();
        try {
            encode(message, out);
            return ByteBufUtil.getBytes(out);
        } finally {
            out.release();
        }
    }

    /** Appends a message to a buffer, or appends nothing and throws {@link MessageTooLongException}. */
    public static void encode(final Message message, final ByteBuf out) {
        final int start = out.writerIndex();
        out.writeByte(Wire.VERSION << Wire.VERSION_SHIFT).writeByte(message.type()).writeShort(0);
        if (message instanceof UnknownMessage unknown) {
            out.writeBytes(unknown.body().asBuffer());
        }
        for (var object : message.objects()) {
            ObjectWriter.write(object, out);
        }
        // An object or a TLV that overflows its own length field makes the message too long as well.
        final int length = out.writerIndex() - start;
        if (length > MAX_MESSAGE_LENGTH) {
            out.writerIndex(start);
            throw new MessageTooLongException(message, length);
        }
        out.setShort(start + 2, length);
    }

    /** Returns the fault, if any, in the common header at the reader index (RFC 5440 section 6.1). */
    static @Nullable Fault checkHeader(final ByteBuf in) {
        final int version = in.getUnsignedByte(in.readerIndex()) >> Wire.VERSION_SHIFT;
        final int type = in.getUnsignedByte(in.readerIndex() + 1);
        if (version != Wire.VERSION) {
            return Fault.fatal(type, PcepError.VERSION_NOT_SUPPORTED, "The header says PCEP version " + version);
        }
        return declaredLength(in) < Wire.HEADER_LENGTH
            ? Fault.malformed(type, "The header says " + declaredLength(in) + " bytes, less than its own length")
                : null;
    }

    static int declaredLength(final ByteBuf in) {
        return in.getUnsignedShort(in.readerIndex() + 2);
    }
}
