package org.leeway.pcep.api.tlv;

import org.leeway.pcep.api.internal.Fields;

/** Support for the SR Policy association, with flags for its optional parts (RFC 9862 section 5.1). */
public record SrPolicyCapabilityTlv(int bits) implements Tlv {
    public static final int TYPE = 71;
    /** The association with none of the optional parts. */
    public static final SrPolicyCapabilityTlv BASIC = new SrPolicyCapabilityTlv(0);

    private static final int STATELESS = 0x10;

    /** Whether PCReq and PCRep may be used for SR Policies. */
    public boolean stateless() {
        return (bits & STATELESS) != 0;
    }

    public SrPolicyCapabilityTlv withStateless(final boolean value) {
        return new SrPolicyCapabilityTlv(Fields.with(bits, STATELESS, value));
    }

    @Override
    public int type() {
        return TYPE;
    }
}
