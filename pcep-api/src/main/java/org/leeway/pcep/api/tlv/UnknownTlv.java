package org.leeway.pcep.api.tlv;

import static java.util.Objects.requireNonNull;

import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.internal.Require;

/** A TLV that has no known meaning in its object, without its padding. Receivers ignore it (RFC 5440 section 7.1). */
public record UnknownTlv(int type, Bytes value) implements Tlv {
    public UnknownTlv {
        Require.unsigned("type", type, 16);
        requireNonNull(value);
    }
}
