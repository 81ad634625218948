package org.leeway.pcep.codec;

import io.netty.handler.codec.EncoderException;
import org.leeway.pcep.api.message.Message;

/** Thrown when a message does not fit the 16-bit length in its header. Nothing of it has been written. */
public final class MessageTooLongException extends EncoderException {
    private static final long serialVersionUID = 1L;

    MessageTooLongException(final Message message, final int length) {
        super("The " + message.getClass().getSimpleName() + " message is " + length + " bytes long, and PCEP allows "
            + PcepCodec.MAX_MESSAGE_LENGTH);
    }
}
