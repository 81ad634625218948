package org.leeway.pcep.api.tlv;

import java.util.Set;
import org.leeway.pcep.api.internal.Require;

/**
 * The code points of draft-fizgeer-pce-lsp-validation-extensions. IANA has assigned neither, so both ends must be
 * configured alike. A value that IANA has given to something else is refused.
 *
 * @param capabilityBit the flag in the stateful capability, where 0 is the most significant
 * @param tlvType the type of the TLV in the SRP object
 */
public record DownCodePoints(int capabilityBit, int tlvType) {
    private static final int FIRST_ASSIGNED_BIT = 17;
    private static final int LAST_ASSIGNED_TLV = 76;
    private static final Set<Integer> UNASSIGNED_TLVS = Set.of(22, 25, 27, 53);

    /** The bit that IANA will reach last, and an experimental TLV type (RFC 8356). */
    public static final DownCodePoints DEFAULT = new DownCodePoints(0, 65520);

    public DownCodePoints {
        Require.unsigned("capabilityBit", capabilityBit, 5);
        Require.unsigned("tlvType", tlvType, 16);
        Require.that(capabilityBit < FIRST_ASSIGNED_BIT, "IANA has assigned capability bit " + capabilityBit);
        Require.that(tlvType > LAST_ASSIGNED_TLV || UNASSIGNED_TLVS.contains(tlvType),
            "IANA has assigned or reserved TLV type " + tlvType);
    }

    /** Returns the capability flag as a mask. */
    public int capabilityMask() {
        return Integer.MIN_VALUE >>> capabilityBit;
    }
}
