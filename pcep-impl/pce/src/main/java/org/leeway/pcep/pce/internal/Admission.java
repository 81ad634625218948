package org.leeway.pcep.pce.internal;

import java.util.Optional;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.pce.config.Dialect;
import org.leeway.pcep.pce.internal.wire.SetupTypes;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.InvalidRequestException;
import org.leeway.pcep.session.Capabilities;

/** Refuses here, with the reason, what a router did not negotiate or would get wrong. */
final class Admission {
    private Admission() {
    }

    /** Returns why nothing can be sent to a router that is not ready. */
    static String absence(final Router router) {
        return router.peer != null ? router + " has yet to report its LSPs"
            : "there is no session with " + router + "; an intent written to the datastore would wait for one";
    }

    /** Returns why an intent cannot be sent to the LSP's router, which is ready. */
    static Optional<String> obstacle(final Lsp lsp, final Intent intent) {
        final var router = lsp.router;
        final var request = intent.request();
        final var setupType = SetupTypes.of(request.setupTypeOrDefault());
        if (lsp.reported != null && !intent.steerOnly() && !lsp.isPceCreated()) {
            return Optional.of("the router has an LSP of its own with this name");
        } else if (lsp.reported != null && !lsp.isDelegated()) {
            return Optional.of("the router has not delegated the LSP");
        } else if (lsp.reported == null && !router.negotiated(Capabilities::instantiation)) {
            return Optional.of("the router did not offer PCE-initiated LSPs");
        } else if (!router.negotiated(agreed -> agreed.pathSetupTypes().contains(setupType))) {
            return Optional.of("the router did not offer the path-setup-type "
                + (request.setupTypeOrDefault() == Signalling.SR_MPLS ? "sr-mpls" : "rsvp-te"));
        } else if (!request.acceptDown().isEmpty() && !router.negotiated(Capabilities::downCapable)) {
            return Optional.of("accept-down needs the down capability on both sides, and this session lacks it");
        } else if (request.setupTypeOrDefault() == Signalling.SR_MPLS
                && request.explicitPath().size() > router.msd().orElse(Integer.MAX_VALUE)) {
            return Optional.of("explicit-path has " + request.explicitPath().size()
                + " labels, and the router's MSD is " + router.msd().orElseThrow());
        }
        return router.dialect() == Dialect.FRR ? Frr.obstacle(lsp, intent) : Optional.empty();
    }

    /** Refuses a member that would keep apart other things than the rest of its group (RFC 8800 section 5.1). */
    static void requireGroupAgrees(final Lsp lsp, final Intent intent, final Groups groups) {
        for (var given : intent.request().constraints()) {
            if (given.constraint() instanceof Constraint.Disjoint mine) {
                for (var partner : groups.partners(mine.group(), lsp)) {
                    if (partner.requirements.stream().anyMatch(requirement -> requirement.constraint()
                            instanceof Constraint.Disjoint its
                                    && (its.node() != mine.node() || its.srlg() != mine.srlg()))) {
                        throw new InvalidRequestException("constraints/disjoint/type",
                            "differs from that of " + partner);
                    }
                }
            }
        }
    }
}
