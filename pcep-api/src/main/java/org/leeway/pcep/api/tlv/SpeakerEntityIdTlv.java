package org.leeway.pcep.api.tlv;

import static java.util.Objects.requireNonNull;

import org.leeway.pcep.api.Bytes;

/**
 * Identifies a speaker across sessions (RFC 8232 section 3.3.2), or the PCE that created an LSP (RFC 8281 section
 * 5.3.2).
 */
public record SpeakerEntityIdTlv(Bytes identifier) implements Tlv {
    public static final int TYPE = 24;

    public SpeakerEntityIdTlv {
        requireNonNull(identifier);
    }

    @Override
    public int type() {
        return TYPE;
    }
}
