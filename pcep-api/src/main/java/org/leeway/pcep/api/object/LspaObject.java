package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.tlv.Tlv;

/** The affinities, priorities and protection of an LSP (RFC 5440 section 7.11). Each affinity is a 32-bit mask. */
public record LspaObject(ObjectFlags flags, int excludeAny, int includeAny, int includeAll, int setupPriority,
        int holdingPriority, int bits, List<Tlv> tlvs) implements PcepObject, TlvHolder {
    public static final int CLASS = 9;
    public static final int LOWEST_PRIORITY = 7;

    private static final int LOCAL_PROTECTION = 0x1;

    public LspaObject {
        requireNonNull(flags);
        Require.unsigned("setupPriority", setupPriority, 8);
        Require.unsigned("holdingPriority", holdingPriority, 8);
        Require.unsigned("bits", bits, 8);
        tlvs = List.copyOf(tlvs);
    }

    /** Returns required affinities, with priorities that preempt nothing. */
    public static LspaObject of(final int excludeAny, final int includeAny, final int includeAll) {
        return new LspaObject(ObjectFlags.REQUIRED, excludeAny, includeAny, includeAll, LOWEST_PRIORITY,
            LOWEST_PRIORITY, 0, List.of());
    }

    /** Whether links protected by fast reroute are wanted. */
    public boolean localProtection() {
        return (bits & LOCAL_PROTECTION) != 0;
    }

    public LspaObject withLocalProtection(final boolean value) {
        return new LspaObject(flags, excludeAny, includeAny, includeAll, setupPriority, holdingPriority,
            Fields.with(bits, LOCAL_PROTECTION, value), tlvs);
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    /** Returns a copy with one more TLV. */
    public LspaObject withTlv(final Tlv tlv) {
        return new LspaObject(flags, excludeAny, includeAny, includeAll, setupPriority, holdingPriority, bits,
            Fields.append(tlvs, tlv));
    }

    @Override
    public LspaObject withFlags(final ObjectFlags newFlags) {
        return new LspaObject(newFlags, excludeAny, includeAny, includeAll, setupPriority, holdingPriority, bits, tlvs);
    }
}
