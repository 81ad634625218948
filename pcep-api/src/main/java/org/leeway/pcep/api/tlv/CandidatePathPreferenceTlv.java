package org.leeway.pcep.api.tlv;

import org.leeway.pcep.api.internal.Require;

/** The preference of a candidate path, 100 if absent (RFC 9862 section 4.5.4). */
public record CandidatePathPreferenceTlv(long preference) implements Tlv {
    public static final int TYPE = 59;

    public CandidatePathPreferenceTlv {
        Require.unsigned("preference", preference, 32);
    }

    @Override
    public int type() {
        return TYPE;
    }
}
