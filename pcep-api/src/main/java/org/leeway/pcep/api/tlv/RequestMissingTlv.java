package org.leeway.pcep.api.tlv;

import org.leeway.pcep.api.internal.Require;

/** A request that an SVEC object lists and that never arrived (RFC 5440 section 7.15). */
public record RequestMissingTlv(long requestId) implements Tlv {
    public static final int TYPE = 3;

    public RequestMissingTlv {
        Require.unsigned("requestId", requestId, 32);
    }

    @Override
    public int type() {
        return TYPE;
    }
}
