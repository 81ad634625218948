package org.leeway.pcep.api.tlv;

import static java.util.Objects.requireNonNull;

import org.leeway.pcep.api.internal.Require;

/** The name of an SR Policy (RFC 9862 section 4.5.1). */
public record SrPolicyNameTlv(String name) implements Tlv {
    public static final int TYPE = 56;

    public SrPolicyNameTlv {
        requireNonNull(name);
        Require.that(!name.isEmpty(), "the name must not be empty");
    }

    @Override
    public int type() {
        return TYPE;
    }
}
