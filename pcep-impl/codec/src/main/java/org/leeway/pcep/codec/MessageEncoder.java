package org.leeway.pcep.codec;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.MessageToByteEncoder;
import org.leeway.pcep.api.message.Message;

/**
 * Writes each message as one buffer, because some routers lose a message that arrives in pieces. The write of a message
 * that is too long fails with {@link MessageTooLongException}, and the channel stays usable.
 */
@ChannelHandler.Sharable
public final class MessageEncoder extends MessageToByteEncoder<Message> {
    public static final MessageEncoder INSTANCE = new MessageEncoder();

    private MessageEncoder() {
        super(Message.class);
    }

    @Override
    protected void encode(final ChannelHandlerContext context, final Message message, final ByteBuf out) {
        PcepCodec.encode(message, out);
    }
}
