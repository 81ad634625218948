package org.leeway.pcep.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.path.PathResult;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.importer.ImportException;
import org.leeway.pcep.path.ExactPathEngine;

/** The benchmark's requests are what it says they are, and the engine's answers to them agree with JGraphT's. */
class WorkloadTest {
    @Test
    void kdl() throws IOException, ImportException {
        verify(Networks.kdl());
    }

    @Test
    void generatedNetworkTooLargeForCachedTrees() {
        verify(Networks.generated(60, 50));
    }

    private static void verify(final Topology topology) {
        final var workload = new Workload(topology, Signalling.SR_MPLS, 50);
        final var finder = new ExactPathEngine().prepare(topology);
        final var reference = new DijkstraShortestPath<>(Reference.graph(topology));
        for (var request : workload.plain) {
            final var route = found(finder.compute(request, workload.conditions)).route();
            assertEquals(reference.getPathWeight(request.source(), request.destination()),
                route.links().stream().mapToLong(link -> link.teMetric().orElseThrow()).sum());
            assertEquals(route.footprint(), finder.trace(request.source(), route.segments()).orElseThrow().footprint());
        }
        for (var request : workload.constrained) {
            final var relaxed = found(finder.compute(request, workload.conditions)).relaxed();
            assertEquals(List.of(ConstraintKind.DELAY),
                relaxed.stream().map(miss -> miss.requirement().kind()).toList());
            assertEquals(Optional.of(relaxed.get(0).requested().add(BigDecimal.ONE)), relaxed.get(0).achieved());
        }
    }

    private static PathResult.Found found(final PathResult result) {
        assertTrue(result.proven());
        return assertInstanceOf(PathResult.Found.class, result);
    }
}
