package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.tlv.CandidatePathIdTlv;
import org.leeway.pcep.api.tlv.CandidatePathNameTlv;
import org.leeway.pcep.api.tlv.DisjointnessConfigurationTlv;
import org.leeway.pcep.api.tlv.ExtendedAssociationIdTlv;
import org.leeway.pcep.api.tlv.ObjectiveFunctionListTlv;
import org.leeway.pcep.api.tlv.SrPolicyIdTlv;
import org.leeway.pcep.api.tlv.SrPolicyNameTlv;
import org.leeway.pcep.api.tlv.Tlv;

/** Puts an LSP in a group of LSPs, or removes it from one (RFC 8697 section 6.1). */
public record AssociationObject(ObjectFlags flags, boolean remove, int type, int id, InetAddress source, List<Tlv> tlvs)
        implements PcepObject, TlvHolder {
    public static final int CLASS = 40;
    /** The association type of RFC 8800. */
    public static final int DISJOINT = 2;
    /** The association type of RFC 9862. */
    public static final int SR_POLICY = 6;

    private static final int SR_POLICY_ID = 1;
    private static final Set<Integer> DISJOINT_OBJECTIVES = Set.of(15, 16, 17);

    public AssociationObject {
        requireNonNull(flags);
        Require.unsigned("type", type, 16);
        Require.unsigned("id", id, 16);
        requireNonNull(source);
        tlvs = List.copyOf(tlvs);
    }

    /** Returns membership of a disjoint group (RFC 8800 section 5). */
    public static AssociationObject disjoint(final int id, final InetAddress source,
            final DisjointnessConfigurationTlv configuration) {
        return new AssociationObject(ObjectFlags.REQUIRED, false, DISJOINT, id, source, List.of(configuration));
    }

    /** Returns the association of a candidate path with its SR Policy (RFC 9862 section 4). */
    public static AssociationObject srPolicy(final InetAddress headEnd, final long color, final InetAddress endpoint,
            final CandidatePathIdTlv candidatePath) {
        Require.that(color != 0, "the color of an SR Policy must not be 0");
        return new AssociationObject(ObjectFlags.REQUIRED, false, SR_POLICY, SR_POLICY_ID, headEnd,
            List.of(new SrPolicyIdTlv(color, endpoint), candidatePath));
    }

    /**
     * Returns the association for a candidate path that a PCE creates. The name goes to both the policy and the path if
     * it is printable ASCII, as RFC 9862 section 4.5 demands, and is left out otherwise.
     */
    public static AssociationObject srPolicy(final InetAddress headEnd, final long color, final InetAddress endpoint,
            final InetAddress originator, final long discriminator, final String name) {
        final var association = srPolicy(headEnd, color, endpoint,
            new CandidatePathIdTlv(CandidatePathIdTlv.ORIGIN_PCEP, 0, originator, discriminator));
        return name.matches("[ -~]{1,255}")
            ? association.withTlv(new SrPolicyNameTlv(name)).withTlv(new CandidatePathNameTlv(name)) : association;
    }

    /**
     * Returns the error for an association that breaks the rules of its type. It applies only on a session that
     * supports the type (RFC 8800 sections 5.2 and 5.3, RFC 9862 sections 4.4 and 4.5).
     */
    public Optional<PcepError> defect() {
        return Optional.ofNullable(switch (type) {
            case DISJOINT -> disjointDefect();
            case SR_POLICY -> srPolicyDefect();
            default -> null;
        });
    }

    private @Nullable PcepError disjointDefect() {
        if (tlv(DisjointnessConfigurationTlv.class).isEmpty()) {
            return PcepError.DISJOINTNESS_CONFIGURATION_MISSING;
        }
        final var codes = tlv(ObjectiveFunctionListTlv.class).map(ObjectiveFunctionListTlv::codes).orElse(List.of());
        return codes.isEmpty() || DISJOINT_OBJECTIVES.contains(codes.get(0)) ? null
            : PcepError.INCOMPATIBLE_OBJECTIVE_FUNCTION;
    }

    private @Nullable PcepError srPolicyDefect() {
        if (tlvs.stream().noneMatch(tlv -> tlv.type() == ExtendedAssociationIdTlv.TYPE)
                || tlv(CandidatePathIdTlv.class).isEmpty()) {
            return PcepError.SR_POLICY_TLV_MISSING;
        }
        return id == SR_POLICY_ID && tlv(SrPolicyIdTlv.class).filter(policy -> policy.color() != 0).isPresent() ? null
            : PcepError.SR_POLICY_ID_MISMATCH;
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    @Override
    public int objectType() {
        return source instanceof Inet4Address ? 1 : 2;
    }

    /** Returns a copy with one more TLV. */
    public AssociationObject withTlv(final Tlv tlv) {
        return new AssociationObject(flags, remove, type, id, source, Fields.append(tlvs, tlv));
    }

    @Override
    public AssociationObject withFlags(final ObjectFlags newFlags) {
        return new AssociationObject(newFlags, remove, type, id, source, tlvs);
    }

    public AssociationObject withRemove(final boolean newRemove) {
        return new AssociationObject(flags, newRemove, type, id, source, tlvs);
    }
}
