package org.leeway.pcep.api.tlv;

import static java.util.Objects.requireNonNull;

import org.leeway.pcep.api.internal.Require;

/** The name of a candidate path (RFC 9862 section 4.5.3). */
public record CandidatePathNameTlv(String name) implements Tlv {
    public static final int TYPE = 58;

    public CandidatePathNameTlv {
        requireNonNull(name);
        Require.that(!name.isEmpty(), "the name must not be empty");
    }

    @Override
    public int type() {
        return TYPE;
    }
}
