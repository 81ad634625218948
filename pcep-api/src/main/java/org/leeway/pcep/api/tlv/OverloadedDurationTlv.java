package org.leeway.pcep.api.tlv;

import org.leeway.pcep.api.internal.Require;

/** How long a PCE expects to stay overloaded (RFC 5440 section 7.14). */
public record OverloadedDurationTlv(long seconds) implements Tlv {
    public static final int TYPE = 2;

    public OverloadedDurationTlv {
        Require.unsigned("seconds", seconds, 32);
    }

    @Override
    public int type() {
        return TYPE;
    }
}
