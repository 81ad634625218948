package org.leeway.pcep.api.tlv;

import org.leeway.pcep.api.internal.Require;

/**
 * The segment routing capability (RFC 8664 section 4.1.2). It is a sub-TLV of {@link PathSetupTypeCapabilityTlv}; early
 * implementations put it in the OPEN object itself (appendix A).
 *
 * @param resolvesNai whether the PCC can find the SID for a node or adjacency identifier
 * @param unlimitedDepth whether the PCC can impose any number of SIDs
 * @param maxSidDepth the most SIDs that the PCC can impose, unless that is unlimited
 */
public record SrCapabilityTlv(boolean resolvesNai, boolean unlimitedDepth, int maxSidDepth) implements Tlv {
    public static final int TYPE = 26;
    /** What a PCE must send (RFC 8664 section 5.1). */
    public static final SrCapabilityTlv PCE = new SrCapabilityTlv(false, true, 0);

    public SrCapabilityTlv {
        Require.unsigned("maxSidDepth", maxSidDepth, 8);
    }

    @Override
    public int type() {
        return TYPE;
    }
}
