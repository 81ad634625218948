package org.leeway.pcep.pcc;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.tlv.CandidatePathIdTlv;
import org.leeway.pcep.api.tlv.SrPolicyIdTlv;

/** The place of an LSP in its SR Policy (RFC 9862 section 4). */
final class SrPolicies {
    private static final long DEFAULT_COLOR = 1;

    /** What identifies a candidate path on its head end. */
    record CandidatePath(Optional<SrPolicyIdTlv> policy, Optional<CandidatePathIdTlv> id) {
        static CandidatePath of(AssociationObject association) {
            return new CandidatePath(association.tlv(SrPolicyIdTlv.class), association.tlv(CandidatePathIdTlv.class));
        }
    }

    private SrPolicies() {
    }

    /** Returns the SR Policy association among some objects. */
    static Optional<AssociationObject> in(List<? extends PcepObject> objects) {
        for (var object : objects) {
            if (object instanceof AssociationObject group && group.type() == AssociationObject.SR_POLICY) {
                return Optional.of(group);
            }
        }
        return Optional.empty();
    }

    /** Returns the association that the PCE gave an LSP, or else the one that the PCC assigns. */
    static AssociationObject of(Lsp lsp, InetAddress headEnd) {
        return in(lsp.agreed().objects()).orElseGet(() -> AssociationObject.srPolicy(headEnd,
            lsp.agreed().color().orElse(DEFAULT_COLOR), lsp.destination(), new CandidatePathIdTlv(
                lsp.initiated() ? CandidatePathIdTlv.ORIGIN_PCEP : CandidatePathIdTlv.ORIGIN_CONFIGURATION, 0, headEnd,
                lsp.plspId())));
    }

    /** Refuses an update that would move an LSP to another policy, or rename it within its own. */
    static void requireUnchanged(AssociationObject present, AssociationObject requested) throws RefusedException {
        var was = CandidatePath.of(present);
        var now = CandidatePath.of(requested);
        if (requested.remove() || !was.policy().equals(now.policy())) {
            throw new RefusedException(PcepError.SR_POLICY_ID_MISMATCH, "an LSP cannot leave its SR Policy");
        }
        if (!was.id().equals(now.id())) {
            throw new RefusedException(PcepError.CANDIDATE_PATH_ID_MISMATCH, "a candidate path keeps its identifier");
        }
    }
}
