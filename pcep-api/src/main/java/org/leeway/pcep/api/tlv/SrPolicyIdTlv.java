package org.leeway.pcep.api.tlv;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import org.leeway.pcep.api.internal.Require;

/** The extended association ID of an SR Policy: its color and endpoint (RFC 9862 section 4.4). */
public record SrPolicyIdTlv(long color, InetAddress endpoint) implements Tlv {
    public SrPolicyIdTlv {
        Require.unsigned("color", color, 32);
        requireNonNull(endpoint);
    }

    @Override
    public int type() {
        return ExtendedAssociationIdTlv.TYPE;
    }
}
