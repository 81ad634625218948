package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.api.tlv.DownCodePoints;
import org.leeway.pcep.api.tlv.DownTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.PathSetupTypeTlv;
import org.leeway.pcep.api.tlv.Tlv;

/** Ties a PCE's request to the reports and errors that answer it (RFC 8231 section 7.2). */
public record SrpObject(ObjectFlags flags, int bits, long srpId, List<Tlv> tlvs) implements PcepObject, TlvHolder {
    public static final int CLASS = 33;
    /** The highest ID that a request can have; the next is reserved, and 0 marks an unsolicited report. */
    public static final long MAX_SRP_ID = 0xFFFF_FFFEL;

    private static final int REMOVE = 0x1;

    public SrpObject {
        requireNonNull(flags);
        Require.unsigned("srpId", srpId, 32);
        tlvs = List.copyOf(tlvs);
    }

    public static SrpObject of(final long srpId, final PathSetupType setupType) {
        return new SrpObject(ObjectFlags.REQUIRED, 0, srpId, PathSetupTypeTlv.listOf(setupType));
    }

    /** Returns the SRP object for the answer to this request: the same ID, setup type and remove flag, and no more. */
    public SrpObject forReply() {
        return of(srpId, setupType()).withRemove(remove());
    }

    public PathSetupType setupType() {
        return PathSetupTypeTlv.in(tlvs);
    }

    /** Whether the request is to delete an LSP (RFC 8281 section 5.2). */
    public boolean remove() {
        return (bits & REMOVE) != 0;
    }

    public SrpObject withRemove(final boolean value) {
        return new SrpObject(flags, Fields.with(bits, REMOVE, value), srpId, tlvs);
    }

    /** Returns the flags that are not understood. They are ignored and never sent (RFC 8786 section 3.2). */
    public int unknownBits() {
        return bits & ~REMOVE;
    }

    /** Returns the failures for which the LSP is to be held down: none, unless that capability was agreed. */
    public Set<DownCause> acceptDown() {
        return tlv(DownTlv.class).map(DownTlv::causes).orElse(Set.of());
    }

    /** Returns a copy that asks for the LSP to be held down on these failures, if there are any. */
    public SrpObject withAcceptDown(final DownCodePoints codePoints, final Set<DownCause> causes) {
        return causes.isEmpty() ? this : withTlv(new DownTlv(codePoints.tlvType(), causes));
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    /** Returns a copy with one more TLV. */
    public SrpObject withTlv(final Tlv tlv) {
        return new SrpObject(flags, bits, srpId, Fields.append(tlvs, tlv));
    }

    @Override
    public SrpObject withFlags(final ObjectFlags newFlags) {
        return new SrpObject(newFlags, bits, srpId, tlvs);
    }

    public SrpObject withSrpId(final long newSrpId) {
        return new SrpObject(flags, bits, newSrpId, tlvs);
    }
}
