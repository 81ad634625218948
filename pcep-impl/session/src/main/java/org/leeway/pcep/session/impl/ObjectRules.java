package org.leeway.pcep.session.impl;

import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.VendorInformationObject;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.SrPolicyCapabilityTlv;
import org.leeway.pcep.session.Negotiation;
import org.leeway.pcep.session.SessionConfig;

/** The rules for single objects that stateful messages, requests and replies share. */
record ObjectRules(SessionConfig config, Negotiation negotiation) {
    static Optional<Violation> mandatory(PcepObject object) {
        return object.flags().processingRule() ? Optional.empty()
            : Violation.of(PcepError.PROCESSING_RULE_NOT_SET, Names.of(object) + " must have the P flag");
    }

    /** Checks that an object which has to be taken into account can be. */
    Optional<Violation> supported(PcepObject object) {
        var objection = config.support().objection(object);
        if (objection.isPresent()) {
            var cause = Names.of(object) + " is required, and not supported";
            // RFC 7470 2 wants the object back.
            return object instanceof VendorInformationObject ? Violation.of(objection.orElseThrow(), cause, object)
                : Violation.of(objection.orElseThrow(), cause);
        }
        // RFC 8697 6.4
        if (object instanceof AssociationObject association && !negotiated(association)) {
            return Violation.of(PcepError.UNSUPPORTED_ASSOCIATION_TYPE,
                "association type " + association.type() + " was not negotiated");
        }
        return Optional.empty();
    }

    /** Checks the objects that have the P flag. */
    Optional<Violation> required(List<PcepObject> objects) {
        return Violation.first(objects,
            (PcepObject object) -> object.flags().processingRule() ? supported(object) : Optional.empty());
    }

    // RFC 8408 5
    Optional<Violation> setupType(PathSetupType type, boolean answer) {
        return negotiation.negotiated().pathSetupTypes().contains(type) ? Optional.empty()
            : Violation.fatal(answer ? PcepError.MISMATCHED_SETUP_TYPE : PcepError.UNSUPPORTED_SETUP_TYPE,
                "path setup type " + type + " was not negotiated");
    }

    // RFC 8800 5, RFC 9862 4 and 5.1
    Optional<Violation> associations(List<AssociationObject> associations) {
        if (associations.isEmpty()) {
            return Optional.empty();
        }
        long policies = Messages.srPolicies(associations);
        if (policies > 0 && negotiation.advertised().srPolicy()
                && negotiation.peerOpen().tlv(SrPolicyCapabilityTlv.class).isEmpty()) {
            return Violation.fatal(PcepError.SR_POLICY_CAPABILITY_MISSING,
                "an SR Policy association came from a peer whose Open has no SRPOLICY-CAPABILITY TLV");
        }
        if (policies > 1 && negotiation.negotiated().srPolicy()) {
            return Violation.of(PcepError.CANNOT_JOIN_ASSOCIATION, "an LSP can be in one SR Policy only");
        }
        return Violation.first(associations, (AssociationObject association) -> association.defect()
            .filter(error -> negotiated(association))
            .flatMap(error -> Violation.of(error, "the association of type " + association.type() + " is not valid")));
    }

    /** Checks a path that a PCC is given (RFC 8664 5.1 and 5.2.1). */
    Optional<Violation> path(Ero ero) {
        var negotiated = negotiation.negotiated();
        long depth = Messages.depth(ero);
        if (depth > negotiated.msd().orElse(Integer.MAX_VALUE)) {
            return Violation.of(PcepError.TOO_MANY_SEGMENTS,
                "the path has " + depth + " SIDs, and the PCC's MSD is " + negotiated.msd().orElseThrow());
        }
        if (!negotiated.resolvesNai() && Messages.needsNaiResolution(ero)) {
            return Violation.of(PcepError.UNSUPPORTED_PARAMETER,
                "a segment has no SID, and the PCC does not resolve a NAI");
        }
        return Optional.empty();
    }

    private boolean negotiated(AssociationObject association) {
        return negotiation.negotiated().associationTypes().contains(association.type());
    }
}
