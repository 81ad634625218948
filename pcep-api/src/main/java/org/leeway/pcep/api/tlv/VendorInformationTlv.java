package org.leeway.pcep.api.tlv;

import static java.util.Objects.requireNonNull;

import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.internal.Require;

/** Information whose format an enterprise defines (RFC 7470 section 4). */
public record VendorInformationTlv(long enterpriseNumber, Bytes information) implements Tlv {
    public static final int TYPE = 7;

    public VendorInformationTlv {
        Require.unsigned("enterpriseNumber", enterpriseNumber, 32);
        requireNonNull(information);
    }

    @Override
    public int type() {
        return TYPE;
    }
}
