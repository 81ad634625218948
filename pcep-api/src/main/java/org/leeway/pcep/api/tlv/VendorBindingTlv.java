package org.leeway.pcep.api.tlv;

import org.leeway.pcep.api.internal.Require;

/** The binding label in the form that Cisco and FRRouting used before RFC 9604. */
public record VendorBindingTlv(int label) implements Tlv {
    public static final int TYPE = 65505;

    public VendorBindingTlv {
        Require.unsigned("label", label, 20);
    }

    @Override
    public int type() {
        return TYPE;
    }
}
