package org.leeway.pcep.codec;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.Message;

/**
 * What one frame held. The requests, replies and reports of a message stand alone, so a bad one is a fault and the
 * others still make a message. Any other message is good or bad as a whole.
 *
 * @param message what was well formed, if anything was
 * @param faults what was not; never empty if there is no message
 */
public record Decoded(@Nullable Message message, List<Fault> faults) {
    public Decoded {
        faults = List.copyOf(faults);
    }

    static Decoded of(final Message message) {
        return new Decoded(message, List.of());
    }

    static Decoded of(final Fault fault) {
        return new Decoded(null, List.of(fault));
    }
}
