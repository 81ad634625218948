package org.leeway.pcep.api.message;

import static java.util.Objects.requireNonNull;

import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.internal.Require;

/** A message of a type that is not implemented, with all that follows its header (RFC 5440 section 6.9). */
public record UnknownMessage(int type, Bytes body) implements Message {
    public UnknownMessage {
        Require.unsigned("type", type, 8);
        requireNonNull(body);
    }
}
