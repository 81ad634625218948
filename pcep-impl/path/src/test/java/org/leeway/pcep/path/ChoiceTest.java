package org.leeway.pcep.path;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leeway.pcep.api.constraint.Requirement.optional;
import static org.leeway.pcep.api.constraint.Requirement.required;
import static org.leeway.pcep.path.Requests.between;
import static org.leeway.pcep.path.Requests.found;
import static org.leeway.pcep.path.Requests.summary;

import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.path.Conditions;
import org.leeway.pcep.api.path.Objective;
import org.leeway.pcep.api.path.PathFinder;
import org.leeway.pcep.api.path.PathRequest;
import org.leeway.pcep.api.path.PathResult;
import org.leeway.pcep.api.path.Segment;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Topology;

/** Cases worked out by hand, on a fast narrow way through b and a slow wide one through c. */
class ChoiceTest {
    private static final Constraint WIDE = new Constraint.Bandwidth(8);
    private static final Constraint FAST = new Constraint.Bound(ConstraintKind.DELAY, 5);

    private final PathFinder finder = new Sketch().connect("a-b b-d", link -> link.bandwidth(3).loss(1))
        .connect("a-c c-d", link -> link.delay(10).teMetric(2)).connect("d-spur").finder();

    @Test
    void lowerPriorityGivesWayAndTiesGoByKind() {
        assertEquals("a-b b-d, bandwidth 3 [a-b, b-d]", choose(optional(WIDE, 1), optional(FAST, 2)));
        assertEquals("a-c c-d, delay 20 []", choose(optional(FAST, 1), optional(WIDE, 1)));
    }

    @Test
    void blockingSetIsMinimalAndSaysWhatWouldDo() {
        assertEquals("blocked by [bandwidth 3, delay 20]",
            choose(required(WIDE), required(FAST), required(new Constraint.Bound(ConstraintKind.HOP_COUNT, 2))));
    }

    @Test
    void lossCompoundsAndAnUnknownLossIsNotZero() {
        assertEquals("a-b b-d", choose(required(new Constraint.Loss(1.99f))));
        assertEquals("blocked by [loss 1.990000]", choose(required(new Constraint.Loss(1.989999))));
        assertEquals("a-c c-d, loss unknown [a-c, c-d]", choose(required(WIDE), optional(new Constraint.Loss(100), 0)));
    }

    @Test
    void extremeValuesDoNotOverflow() {
        assertEquals("blocked by [bandwidth 10]", choose(required(new Constraint.Bandwidth(Long.MAX_VALUE))));
        assertEquals("blocked by [delay-variation unknown]",
            choose(required(new Constraint.Bound(ConstraintKind.DELAY_VARIATION, Long.MAX_VALUE))));
    }

    @Test
    void includeNeverMakesALoop() {
        assertEquals("a-c c-d, include 2 [nowhere, spur]",
            choose(optional(new Constraint.Include(List.of("a", "nowhere", "c", "c", "spur")), 0)));
    }

    @Test
    void failedLinkTakesItsReverseAndChangesTheIgp() {
        final var result = finder.compute(between("a-d"), new Conditions(link -> 0, Set.of("d-b"), Set.of()));
        assertEquals("a-c c-d", summary(result));
        assertEquals(2, ((PathResult.Found) result).route().footprint().size());
        assertEquals(4, found(finder, between("a-d")).route().footprint().size());
    }

    @Test
    void unknownEndIsNotConnected() {
        assertEquals("blocked by []", summary(finder.compute(between("a-z", required(FAST)), Conditions.IDLE)));
    }

    @Test
    void topologyWithoutMetricsYieldsTheFewestHops() {
        final var bare = new Topology(finder.topology().nodes(), Stream.of("ab", "bc", "cd", "ac")
            .map(name -> Link.builder(name, name.substring(0, 1), name.substring(1)).build()).toList());
        final var route = found(new ExactPathEngine().prepare(bare),
            new PathRequest("a", "d", Signalling.RSVP_TE, Objective.DELAY, List.of())).route();
        assertEquals(Stream.of("c", "d").map(name -> new Segment.Hop(
            bare.node(name).orElseThrow().routerId().orElseThrow(), false)).toList(), route.segments());
        assertEquals(OptionalLong.empty(), route.metrics().delay());
    }

    @Test
    void threadsGetTheSameAnswers() {
        final var requests = Collections.nCopies(500, between("a-spur", optional(WIDE, 1), optional(FAST, 2)));
        assertEquals(Set.of("a-b b-d d-spur, bandwidth 3 [a-b, b-d]"), requests.parallelStream()
            .map(request -> summary(finder.compute(request, Conditions.IDLE))).collect(Collectors.toSet()));
    }

    private String choose(final Requirement... requirements) {
        return summary(finder.compute(between("a-d", requirements), Conditions.IDLE));
    }
}
