package org.leeway.pcep.session.impl;

import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.message.ComputedPath;
import org.leeway.pcep.api.message.Reply;
import org.leeway.pcep.api.message.Request;
import org.leeway.pcep.api.message.SvecGroup;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Negotiation;
import org.leeway.pcep.session.SessionConfig;

/** The rules for one request of a PCReq or one reply of a PCRep, where the P flag always counts (RFC 5440 7.2). */
final class RequestRules {
    private final ObjectRules rules;
    private final Capabilities negotiated;

    RequestRules(SessionConfig config, Negotiation negotiation) {
        rules = new ObjectRules(config, negotiation);
        negotiated = negotiation.negotiated();
    }

    Optional<Violation> check(Request request, List<SvecGroup> svecs) {
        return rules.setupType(request.rp().setupType(), false)
            .or(() -> ObjectRules.mandatory(request.rp()))
            .or(() -> ObjectRules.mandatory(request.endPoints()))
            .or(() -> rules.associations(request.associations()))
            .or(() -> rules.required(request.objects()))
            .or(() -> Violation.first(svecs, (SvecGroup group) ->
                group.svec().requestIds().contains(request.rp().requestId()) ? rules.required(group.objects())
                    : Optional.empty()))
            .or(() -> Violation.first(request.attributes(), this::withinMsd));
    }

    Optional<Violation> check(Reply reply) {
        return rules.setupType(reply.rp().setupType(), true)
            .or(() -> ObjectRules.mandatory(reply.rp()))
            .or(() -> rules.associations(reply.associations()))
            .or(() -> rules.required(reply.objects()))
            .or(() -> Violation.first(reply.paths(), (ComputedPath path) -> rules.path(path.ero())));
    }

    private Optional<Violation> withinMsd(PcepObject attribute) {
        return Messages.exceedsMsd(attribute, negotiated) ? Violation.of(PcepError.MSD_EXCEEDS_SESSION,
            "the bound on SID depth is above the session's MSD of " + negotiated.msd().orElseThrow())
            : Optional.empty();
    }
}
