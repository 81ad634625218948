package org.leeway.pcep.codec;

import static java.util.Objects.requireNonNull;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;

/** Turns each frame into its {@link Fault}s, if it has any, and then the message of what was well formed. */
public final class MessageDecoder extends SimpleChannelInboundHandler<ByteBuf> {
    private DecodeOptions options;

    public MessageDecoder(final DecodeOptions options) {
        super(ByteBuf.class);
        this.options = requireNonNull(options);
    }

    /** Changes the options from the next frame on, even one from the same read. Call it on the event loop. */
    public void setOptions(final DecodeOptions options) {
        this.options = requireNonNull(options);
    }

    @Override
    protected void channelRead0(final ChannelHandlerContext context, final ByteBuf frame) {
        final var decoded = PcepCodec.decode(frame, options);
        for (var fault : decoded.faults()) {
            context.fireChannelRead(fault);
        }
        final var message = decoded.message();
        if (message != null) {
            context.fireChannelRead(message);
        }
    }
}
