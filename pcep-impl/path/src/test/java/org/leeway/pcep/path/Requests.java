package org.leeway.pcep.path;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.path.Conditions;
import org.leeway.pcep.api.path.Objective;
import org.leeway.pcep.api.path.PathFinder;
import org.leeway.pcep.api.path.PathRequest;
import org.leeway.pcep.api.path.PathResult;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.topology.Link;

/** Writes the requests of tests, and reads their results. */
final class Requests {
    private Requests() {
    }

    /** Returns an SR request by TE metric between ends written as "a-b". */
    static PathRequest between(final String ends, final Requirement... requirements) {
        return new PathRequest(ends.split("-")[0], ends.split("-")[1], Signalling.SR_MPLS, Objective.TE_METRIC,
            List.of(requirements));
    }

    static PathResult.Found found(final PathFinder finder, final PathRequest request) {
        return assertInstanceOf(PathResult.Found.class, finder.compute(request, Conditions.IDLE));
    }

    /** Returns a result as its link names and what gave way, or as what blocks it. */
    static String summary(final PathResult result) {
        assertTrue(result.proven());
        if (result instanceof PathResult.Found found) {
            return names(found.route()) + found.relaxed().stream()
                .map(miss -> ", " + value(miss.requirement(), miss.achieved()) + " " + miss.offending())
                .collect(Collectors.joining());
        }
        return "blocked by " + ((PathResult.NoPath) result).blocking().stream()
            .map(blocker -> value(blocker.requirement(), blocker.feasibleAt())).toList();
    }

    static String names(final Route route) {
        return route.links().stream().map(Link::name).collect(Collectors.joining(" "));
    }

    private static String value(final Requirement requirement, final Optional<BigDecimal> value) {
        return requirement.kind().yangName() + " " + value.map(BigDecimal::toPlainString).orElse("unknown");
    }
}
