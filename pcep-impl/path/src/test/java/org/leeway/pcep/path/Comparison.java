package org.leeway.pcep.path;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.path.Blocker;
import org.leeway.pcep.api.path.Footprint;
import org.leeway.pcep.api.path.Miss;
import org.leeway.pcep.api.path.PathRequest;
import org.leeway.pcep.api.path.PathResult;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.path.BruteForce.Wish;

/** Holds the engine's answer for some requests against brute force. */
final class Comparison {
    private final Enumeration enumeration;
    private final Judge judge;
    private final List<PathRequest> requests;
    private final List<List<Candidate>> candidates;
    private final List<Candidate> fixed;

    Comparison(final RandomCase sample, final List<PathRequest> requests, final List<Route> fixed,
            final boolean spread) {
        enumeration = new Enumeration(sample.topology, sample.conditions);
        judge = new Judge(sample.topology, sample.conditions);
        this.requests = requests;
        this.fixed = fixed.stream().map(enumeration::expand).toList();
        candidates = requests.stream()
            .map(request -> enumeration.candidates(request, spread && request.signalling() == Signalling.SR_MPLS))
            .toList();
    }

    /** Checks exact results in full. */
    void verify(final List<PathResult> results) {
        final var admitted = new ArrayList<Integer>();
        for (int i = 0; i < requests.size(); i++) {
            admitted.add(i);
            if (!over(admitted).require(wishes(admitted, false))) {
                final var noPath = assertInstanceOf(PathResult.NoPath.class, results.get(i));
                if (admitted.size() == 1) {
                    verifyBlocking(i, noPath.blocking());
                } else {
                    assertEquals(candidates.get(i).isEmpty(), noPath.blocking().isEmpty());
                }
                admitted.remove(admitted.size() - 1);
            }
        }
        verifyChoice(admitted,
            admitted.stream().map(i -> assertInstanceOf(PathResult.Found.class, results.get(i))).toList());
    }

    /** Checks what must hold of a lone request's result whatever the budget. */
    void verifySound(final PathResult result) {
        final var brute = over(List.of(0));
        if (result instanceof PathResult.Found found) {
            final var entry = List.of(expand(requests.get(0), found.route()));
            final var missed = requests.get(0).requirements().stream()
                .filter(each -> !meets(brute, new Wish(0, each), entry)).collect(Collectors.toSet());
            assertEquals(missed, found.relaxed().stream().map(Miss::requirement).collect(Collectors.toSet()));
            assertTrue(missed.stream().allMatch(Requirement::optional));
        } else if (result instanceof PathResult.NoPath noPath) {
            assertFalse(brute.require(wishesOf(noPath.blocking())));
        }
    }

    private void verifyChoice(final List<Integer> members, final List<PathResult.Found> found) {
        final var brute = over(members);
        final var held = new ArrayList<>(wishes(members, false));
        brute.require(held);
        final var dropped = new LinkedHashMap<Wish, Optional<BigDecimal>>();
        for (var wish : wishes(members, true)) {
            if (brute.keep(wish)) {
                held.add(wish);
            } else {
                dropped.put(wish, Optional.empty());
            }
        }
        dropped.replaceAll((wish, none) -> brute.least(wish));

        final var entry = IntStream.range(0, found.size())
            .mapToObj(i -> expand(requests.get(members.get(i)), found.get(i).route())).toList();
        for (var wish : held) {
            assertTrue(brute.isPinned(wish, entry) && meets(brute, wish, entry), wish::toString);
        }
        dropped.forEach((wish, least) -> least.ifPresent(value -> {
            assertTrue(brute.isPinned(wish, entry), wish::toString);
            assertEquals(value, brute.badness(wish, entry), wish::toString);
        }));
        for (int i = 0; i < found.size(); i++) {
            final int member = i;
            assertEquals(dropped.keySet().stream().filter(wish -> wish.member() == member && !meets(brute, wish, entry))
                    .map(wish -> List.of(wish.requirement(),
                        Judge.reported(wish.requirement().constraint(), brute.badness(wish, entry)))).toList(),
                found.get(i).relaxed().stream().map(miss -> List.of(miss.requirement(), miss.achieved())).toList());
        }
        final ToLongFunction<List<Candidate>> cost = each -> IntStream.range(0, each.size())
            .mapToLong(i -> Judge.objective(requests.get(members.get(i)).objective(), each.get(i).links())).sum();
        assertEquals(brute.leastCost(cost), cost.applyAsLong(entry));
    }

    private void verifyBlocking(final int member, final List<Blocker> blocking) {
        final var set = wishesOf(blocking);
        assertTrue(wishes(List.of(member), false).containsAll(set));
        assertFalse(over(List.of(member)).require(set), "the set can hold");
        for (var blocker : blocking) {
            final var wish = new Wish(0, blocker.requirement());
            final var brute = over(List.of(member));
            assertTrue(brute.require(set.stream().filter(other -> !other.equals(wish)).toList()), "not minimal");
            final var constraint = blocker.requirement().constraint();
            final var value = brute.least(wish).flatMap(least -> Judge.reported(constraint, least));
            assertEquals(constraint instanceof Constraint.Bandwidth ? value.or(() -> Optional.of(BigDecimal.ZERO))
                : value, blocker.feasibleAt());
        }
    }

    /** Expands a route, and checks its ends, its metrics and its footprint. */
    private Candidate expand(final PathRequest request, final Route route) {
        final var candidate = enumeration.expand(route);
        assertEquals(List.of(request.source(), request.destination()), List.of(candidate.source(), candidate.end()));
        assertEquals(route.links().size() + 1,
            Stream.concat(Stream.of(route.source()), route.links().stream().map(Link::to)).distinct().count(), "loop");
        assertEquals(Footprint.of(candidate.allLinks()
            .mapToInt(link -> judge.topology().linkIndex(link.name()).orElseThrow()).toArray()), route.footprint());
        final var metrics = route.metrics();
        Map.of(ConstraintKind.DELAY, metrics.delay(), ConstraintKind.DELAY_VARIATION, metrics.delayVariation(),
            ConstraintKind.TE_METRIC, metrics.teMetric(), ConstraintKind.IGP_METRIC, metrics.igpMetric(),
            ConstraintKind.HOP_COUNT, OptionalLong.of(metrics.hopCount())).forEach((kind, value) ->
                assertEquals(judge.badness(new Constraint.Bound(kind, 0), candidate, List.of()),
                    value.isPresent() ? BigDecimal.valueOf(value.orElseThrow()) : Judge.WORST));
        return candidate;
    }

    private static boolean meets(final BruteForce brute, final Wish wish, final List<Candidate> entry) {
        final var constraint = wish.requirement().constraint();
        return brute.badness(wish, entry).compareTo(Judge.flip(constraint, constraint.requested())) <= 0;
    }

    private static List<Wish> wishesOf(final List<Blocker> blocking) {
        return blocking.stream().map(blocker -> new Wish(0, blocker.requirement())).toList();
    }

    private BruteForce over(final List<Integer> members) {
        return new BruteForce(judge, members.stream().map(candidates::get).toList(), fixed);
    }

    private List<Wish> wishes(final List<Integer> members, final boolean optional) {
        return IntStream.range(0, members.size()).boxed()
            .flatMap(i -> requests.get(members.get(i)).requirements().stream().map(each -> new Wish(i, each)))
            .filter(wish -> wish.requirement().optional() == optional)
            .sorted(Comparator.<Wish>comparingInt(wish -> optional ? -wish.requirement().priority() : 0)
                .thenComparing(wish -> wish.requirement().kind()))
            .toList();
    }
}
