package org.leeway.pcep.path;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.path.PathFinder;
import org.leeway.pcep.api.path.PathRequest;
import org.leeway.pcep.api.path.PathResult;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.api.path.Segment;
import org.leeway.pcep.api.path.Signalling;

/** Seeded random networks, on which every answer must be that of brute force. */
class BruteForceTest {
    /** Multiplies the number of cases, for a longer run by hand. */
    private static final int SCALE = Integer.getInteger("leeway.test.scale", 1);
    private static final List<ConstraintKind> ALL_KINDS = List.of(ConstraintKind.values());
    private static final List<ConstraintKind> GROUP_KINDS = List.of(ConstraintKind.BANDWIDTH, ConstraintKind.BANDWIDTH,
        ConstraintKind.DELAY, ConstraintKind.HOP_COUNT, ConstraintKind.EXCLUDE, ConstraintKind.INCLUDE);

    private final Set<String> seen = new TreeSet<>();

    @Test
    void loneRequests() {
        forSeeds(5000, 7, false, sample -> {
            final var finder = sample.finder();
            final var fixed = new ArrayList<Route>();
            if (finder.compute(sample.bare(Signalling.SR_MPLS), sample.conditions) instanceof PathResult.Found found) {
                fixed.add(found.route());
            }
            final var request = lone(sample, ALL_KINDS);
            if (verify(sample, finder, List.of(request), fixed, true).get(0) instanceof PathResult.Found found) {
                assertEquals(found.relaxed(), finder.check(request, found.route(), sample.conditions, fixed));
                verifyTrace(sample, finder, found.route());
            }
        });
        for (var kind : ALL_KINDS) {
            assertTrue(seen.containsAll(List.of("relaxed " + kind, "blocking " + kind)), kind::toString);
        }
    }

    @Test
    void requestsWithFewLabels() {
        forSeeds(1500, 8, false, sample -> {
            final var requirements = sample.requirements(3, ALL_KINDS.subList(0, ConstraintKind.DISJOINT.ordinal()));
            requirements.add(sample.requirement(sample.constraint(ConstraintKind.MSD)));
            verify(sample, List.of(with(sample.bare(Signalling.SR_MPLS), requirements)), true);
        });
    }

    @Test
    void disjointPairs() {
        forSeeds(2000, 6, true, sample -> verify(sample, group(sample, 2, GROUP_KINDS), false));
        assertTrue(seen.containsAll(List.of("relaxed DISJOINT", "blocking DISJOINT", "relaxed BANDWIDTH")));
    }

    @Test
    void disjointPairsWithAllKindsAndSegmentLists() {
        forSeeds(500, 5, false, sample -> verify(sample, group(sample, 2, ALL_KINDS), true));
    }

    @Test
    void groupsOfThree() {
        forSeeds(300, 4, true, sample -> verify(sample, group(sample, 3, GROUP_KINDS), false));
    }

    @Test
    void smallBudgetNeverGivesFalseAnswer() {
        forSeeds(2000, 7, false, sample -> {
            final var request = lone(sample, ALL_KINDS);
            final var result = sample.finder(sample.random.nextInt(3000)).compute(request, sample.conditions);
            final var comparison = new Comparison(sample, List.of(request), List.of(), true);
            comparison.verifySound(result);
            if (result.proven()) {
                comparison.verify(List.of(result));
            }
            seen.add(result.getClass().getSimpleName() + " " + result.proven());
        });
        assertEquals(Set.of("Found true", "Found false", "NoPath true", "NoPath false", "Undecided false"), seen);
    }

    private void verify(final RandomCase sample, final List<PathRequest> requests, final boolean spread) {
        verify(sample, sample.finder(), requests, List.of(), spread);
    }

    private List<PathResult> verify(final RandomCase sample, final PathFinder finder, final List<PathRequest> requests,
            final List<Route> fixed, final boolean spread) {
        final var results = finder.computeGroup(requests, fixed, sample.conditions);
        assertTrue(results.stream().allMatch(PathResult::proven));
        new Comparison(sample, requests, fixed, spread).verify(results);
        for (var result : results) {
            if (result instanceof PathResult.Found found) {
                found.relaxed().forEach(miss -> seen.add("relaxed " + miss.requirement().kind()));
            } else if (result instanceof PathResult.NoPath noPath) {
                noPath.blocking().forEach(blocker -> seen.add("blocking " + blocker.requirement().kind()));
            }
        }
        return results;
    }

    private static void verifyTrace(final RandomCase sample, final PathFinder finder, final Route route) {
        if (sample.conditions.failedLinks().isEmpty() && sample.conditions.failedNodes().isEmpty()) {
            final var traced = finder.trace(route.source(), route.segments().stream()
                .map(segment -> segment instanceof Segment.Sid sid ? new Segment.Label(sid.label()) : segment).toList())
                .orElseThrow();
            assertEquals(route.footprint(), traced.footprint());
            assertEquals(route.metrics(), traced.metrics());
            new Enumeration(sample.topology, sample.conditions)
                .expand(new Route(traced.links(), route.segments(), traced.footprint(), traced.metrics()));
        }
    }

    private static PathRequest lone(final RandomCase sample, final List<ConstraintKind> kinds) {
        return with(sample.bare(signalling(sample)), sample.requirements(6, kinds));
    }

    /** Members mostly agree on their ends, their objective and their disjointness, but need not. */
    private static List<PathRequest> group(final RandomCase sample, final int size, final List<ConstraintKind> kinds) {
        final var model = sample.bare(signalling(sample));
        final var disjoint = sample.requirement(sample.constraint(ConstraintKind.DISJOINT));
        return Stream.generate(() -> {
            final var requirements = sample.requirements(2, kinds);
            requirements.add(sample.chance(0.8) ? disjoint
                : sample.requirement(sample.constraint(ConstraintKind.DISJOINT)));
            final var ends = sample.chance(0.5) ? model : sample.bare(model.signalling());
            return with(new PathRequest(ends.source(), ends.destination(), model.signalling(),
                (sample.chance(0.8) ? model : ends).objective(), List.of()), requirements);
        }).limit(size).toList();
    }

    private static Signalling signalling(final RandomCase sample) {
        return sample.chance(0.7) ? Signalling.SR_MPLS : Signalling.RSVP_TE;
    }

    private static PathRequest with(final PathRequest bare, final List<Requirement> requirements) {
        return new PathRequest(bare.source(), bare.destination(), bare.signalling(), bare.objective(),
            requirements.stream().distinct().toList());
    }

    private static void forSeeds(final int count, final int maxNodes, final boolean allSids,
            final Consumer<RandomCase> check) {
        for (int seed = 0; seed < count * SCALE; seed++) {
            final var sample = new RandomCase(seed, maxNodes, allSids);
            assertDoesNotThrow(() -> check.accept(sample), "seed " + seed);
        }
    }
}
