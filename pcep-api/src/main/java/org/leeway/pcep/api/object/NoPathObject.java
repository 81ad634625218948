package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.tlv.Tlv;

/** Says that no path was found and whether the reply lists the unsatisfied constraints (RFC 5440 section 7.5). */
public record NoPathObject(ObjectFlags flags, int natureOfIssue, boolean unsatisfiedConstraints, List<Tlv> tlvs)
        implements PcepObject, TlvHolder {
    public static final int CLASS = 3;
    public static final int NO_PATH_FOUND = 0;
    public static final int PCE_CHAIN_BROKEN = 1;

    public NoPathObject {
        requireNonNull(flags);
        Require.unsigned("natureOfIssue", natureOfIssue, 8);
        tlvs = List.copyOf(tlvs);
    }

    public static NoPathObject of(final boolean unsatisfiedConstraints) {
        return new NoPathObject(ObjectFlags.NONE, NO_PATH_FOUND, unsatisfiedConstraints, List.of());
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    /** Returns a copy with one more TLV. */
    public NoPathObject withTlv(final Tlv tlv) {
        return new NoPathObject(flags, natureOfIssue, unsatisfiedConstraints, Fields.append(tlvs, tlv));
    }

    @Override
    public NoPathObject withFlags(final ObjectFlags newFlags) {
        return new NoPathObject(newFlags, natureOfIssue, unsatisfiedConstraints, tlvs);
    }
}
