package org.leeway.pcep.codec;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.util.List;

/**
 * Cuts a TCP stream into one buffer for each message, and so never holds more than 65,535 bytes of an unfinished one.
 * After a bad header the next message cannot be found: it emits one {@link Fault} and discards all that follows.
 */
public final class FrameDecoder extends ByteToMessageDecoder {
    private boolean lost;

    @Override
    protected void decode(final ChannelHandlerContext context, final ByteBuf in, final List<Object> out) {
        if (lost) {
            in.skipBytes(in.readableBytes());
        } else if (in.readableBytes() >= Wire.HEADER_LENGTH) {
            final var fault = PcepCodec.checkHeader(in);
            if (fault != null) {
                lost = true;
                in.skipBytes(in.readableBytes());
                out.add(fault);
            } else if (in.readableBytes() >= PcepCodec.declaredLength(in)) {
                out.add(in.readRetainedSlice(PcepCodec.declaredLength(in)));
            }
        }
    }
}
