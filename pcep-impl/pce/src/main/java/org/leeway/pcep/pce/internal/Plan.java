package org.leeway.pcep.pce.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.path.Blocker;
import org.leeway.pcep.api.path.Miss;
import org.leeway.pcep.api.path.PathResult;
import org.leeway.pcep.pce.internal.wire.Hops;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.state.Outcome;

/**
 * What the PCE means to tell a router about an LSP.
 *
 * @param intent the intent that it carries out, if any
 * @param ero the path; empty if there is none
 * @param misses what the path misses
 * @param blocking why there is no path
 */
record Plan(@Nullable Intent intent, Demand demand, Ero ero, List<Miss> misses, List<Blocker> blocking,
        boolean proven) {
    static Plan of(final @Nullable Intent intent, final Demand demand, final PathResult.Found found) {
        return new Plan(intent, demand, Hops.of(found.route()), found.relaxed(), List.of(), found.proven());
    }

    static Plan of(final @Nullable Intent intent, final Demand demand, final PathResult.NoPath noPath) {
        return new Plan(intent, demand, Ero.EMPTY, List.of(), noPath.blocking(), noPath.proven());
    }

    List<Requirement> blockingRequirements() {
        return blocking.stream().map(Blocker::requirement).toList();
    }

    boolean blocks(final Requirement requirement) {
        return blockingRequirements().contains(requirement);
    }

    boolean hasPath() {
        return !ero.isEmpty();
    }

    /** Returns the outcome for a plan with no path. */
    Outcome noPath() {
        return Outcome.because(blocking.isEmpty()
            ? "the ends are not connected by enabled links that have the SIDs or addresses to signal"
                : "no path meets the required "
            + blocking.stream().map(blocker -> blocker.requirement().kind().yangName()).distinct()
                .collect(Collectors.joining(" and "))).withBlocking(blocking, proven);
    }
}
