package org.leeway.pcep.pce.internal;

import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.object.ConstraintKinds;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.session.Capabilities;

/** What the closed loop owes a delegated LSP. */
enum Need {
    NONE,
    /** Its path is missing, broken, in doubt, or worse than the router was told. This never waits. */
    REPAIR,
    /** It works as agreed, and might win a constraint back. This waits, so that a flapping link does not drag it. */
    RESTORATION;

    static Need of(final Lsp lsp) {
        if (lsp.successor != null && lsp.successor.status() == OperationalStatus.GOING_UP) {
            return NONE;
        } else if (lsp.isInDoubt() && (lsp.route != null || !lsp.hasExplicitPath())) {
            return REPAIR;
        } else if (lsp.route == null) {
            return lsp.hasExplicitPath() || isLeftAlone(lsp) ? NONE : REPAIR;
        } else if (Ranking.violates(lsp.misses)) {
            return lsp.hasExplicitPath() ? NONE : REPAIR;
        } else if (isDegraded(lsp) || overridesFlags(lsp)) {
            return REPAIR;
        }
        return lsp.agreedMisses().isEmpty() ? NONE : RESTORATION;
    }

    /** Tells whether the path misses a constraint that it was agreed to meet, or misses by more. */
    static boolean isDegraded(final Lsp lsp) {
        final var agreed = lsp.agreedMisses();
        return !lsp.misses.isEmpty()
            && (Ranking.byAmount(lsp.misses, agreed) > 0
                || !Ranking.kinds(agreed).containsAll(Ranking.kinds(lsp.misses)));
    }

    /** Tells whether the router has yet to hear that a P flag of its own is overridden (RFC 9753 section 3.2.1.1). */
    static boolean overridesFlags(final Lsp lsp) {
        final var told = lsp.control == null ? null : lsp.control.told;
        if (!lsp.router.negotiated(Capabilities::relax)
                || told != null && told.demand().requirements().equals(lsp.requirements)) {
            return false;
        }
        for (var echoed : lsp.latest().echoed()) {
            // The P flags of an XRO and of an association do not say alone what is optional in them.
            final var kind = ConstraintKinds.of(echoed.object())
                .filter(any -> any != ConstraintKind.EXCLUDE && any != ConstraintKind.DISJOINT).orElse(null);
            for (var requirement : lsp.requirements) {
                if (requirement.kind() == kind && requirement.optional() == echoed.object().flags().processingRule()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tells whether a path is broken, as against one that the topology has never explained and that may well work. */
    static boolean isBroken(final Lsp lsp) {
        return lsp.route == null && (lsp.traced || lsp.isOwned() || lsp.latest().ero().isEmpty());
    }

    private static boolean isLeftAlone(final Lsp lsp) {
        return !isBroken(lsp) && lsp.requirements.isEmpty() && lsp.latest().status() != OperationalStatus.DOWN;
    }
}
