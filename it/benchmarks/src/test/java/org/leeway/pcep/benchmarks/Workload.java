package org.leeway.pcep.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.path.Conditions;
import org.leeway.pcep.api.path.Objective;
import org.leeway.pcep.api.path.PathRequest;
import org.leeway.pcep.api.path.PathResult;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.path.ExactPathEngine;

/** Seeded requests between random nodes of a network on which every link has a random share of its bandwidth free. */
final class Workload {
    /** A twentieth of the links have less than this free. */
    private static final long WANTED = 500_000_000;
    private static final long MAX_FREE = 20 * WANTED;

    final Topology topology;
    final Conditions conditions;
    /** Requests without constraints. */
    final List<PathRequest> plain = new ArrayList<>();
    /**
     * The same ends with a required bandwidth, an optional hop count a tenth above the least, and an optional delay
     * that must give way: it is one microsecond less than the other two allow, the hardest value to rule out.
     */
    final List<PathRequest> constrained = new ArrayList<>();

    Workload(final Topology topology, final Signalling signalling, final int size) {
        this.topology = topology;
        final var random = new Random(2);
        final var free = random.longs(topology.links().size(), 0, MAX_FREE).toArray();
        conditions = Conditions.of(link -> free[link]);
        final var finder = new ExactPathEngine().prepare(topology);
        final var bandwidth = Requirement.required(new Constraint.Bandwidth(WANTED));
        while (plain.size() < size) {
            final var ends = random.ints(0, topology.nodes().size()).distinct().limit(2)
                .mapToObj(node -> topology.nodes().get(node).name()).toList();
            if (finder.compute(request(ends, Signalling.RSVP_TE, Objective.HOP_COUNT, bandwidth), conditions)
                    instanceof PathResult.Found shortest) {
                final var hops = Requirement.optional(new Constraint.Bound(ConstraintKind.HOP_COUNT,
                    (long) Math.ceil(shortest.route().metrics().hopCount() * 1.1)), 20);
                final long least = ((PathResult.Found) finder.compute(
                    request(ends, Signalling.RSVP_TE, Objective.DELAY, bandwidth, hops), conditions))
                    .route().metrics().delay().orElse(0);
                if (least > 0) {
                    plain.add(request(ends, signalling, Objective.TE_METRIC));
                    constrained.add(request(ends, signalling, Objective.TE_METRIC, bandwidth, hops,
                        Requirement.optional(new Constraint.Bound(ConstraintKind.DELAY, least - 1), 10)));
                }
            }
        }
    }

    private static PathRequest request(final List<String> ends, final Signalling signalling, final Objective objective,
            final Requirement... requirements) {
        return new PathRequest(ends.get(0), ends.get(1), signalling, objective, List.of(requirements));
    }
}
