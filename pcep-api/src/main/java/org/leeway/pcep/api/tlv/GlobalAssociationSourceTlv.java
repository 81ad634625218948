package org.leeway.pcep.api.tlv;

import org.leeway.pcep.api.internal.Require;

/** Makes an association source unique across domains (RFC 8697 section 6.1.1). */
public record GlobalAssociationSourceTlv(long source) implements Tlv {
    public static final int TYPE = 30;

    public GlobalAssociationSourceTlv {
        Require.unsigned("source", source, 32);
    }

    @Override
    public int type() {
        return TYPE;
    }
}
