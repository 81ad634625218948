package org.leeway.pcep.api.tlv;

import org.leeway.pcep.api.internal.Fields;

/** The stateful capabilities of a speaker (RFC 8231 section 7.1.1), with all 32 flag bits as they were sent. */
public record StatefulCapabilityTlv(int bits) implements Tlv {
    public static final int TYPE = 16;
    /** A passive stateful speaker: no flag is set. */
    public static final StatefulCapabilityTlv PASSIVE = new StatefulCapabilityTlv(0);

    private static final int UPDATE = 0x1;
    private static final int INSTANTIATION = 0x4;
    private static final int RELAX = 0x4000;

    /** Whether LSPs can be updated (RFC 8231 section 7.1.1). */
    public boolean update() {
        return (bits & UPDATE) != 0;
    }

    public StatefulCapabilityTlv withUpdate(final boolean value) {
        return new StatefulCapabilityTlv(Fields.with(bits, UPDATE, value));
    }

    /** Whether a PCE can create LSPs (RFC 8281 section 4.1). */
    public boolean instantiation() {
        return (bits & INSTANTIATION) != 0;
    }

    public StatefulCapabilityTlv withInstantiation(final boolean value) {
        return new StatefulCapabilityTlv(Fields.with(bits, INSTANTIATION, value));
    }

    /** Whether the P and I flags count in stateful messages (RFC 9753 section 3.1). */
    public boolean relax() {
        return (bits & RELAX) != 0;
    }

    public StatefulCapabilityTlv withRelax(final boolean value) {
        return new StatefulCapabilityTlv(Fields.with(bits, RELAX, value));
    }

    /** Whether an LSP that fails validation can be created down (draft-fizgeer-pce-lsp-validation-extensions). */
    public boolean downCapable(final DownCodePoints codePoints) {
        return (bits & codePoints.capabilityMask()) != 0;
    }

    public StatefulCapabilityTlv withDownCapable(final DownCodePoints codePoints, final boolean value) {
        return new StatefulCapabilityTlv(Fields.with(bits, codePoints.capabilityMask(), value));
    }

    @Override
    public int type() {
        return TYPE;
    }
}
