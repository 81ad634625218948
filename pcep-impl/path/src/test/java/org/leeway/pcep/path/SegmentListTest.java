package org.leeway.pcep.path;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leeway.pcep.api.constraint.Requirement.required;
import static org.leeway.pcep.path.Requests.between;
import static org.leeway.pcep.path.Requests.found;
import static org.leeway.pcep.path.Requests.summary;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.path.Conditions;
import org.leeway.pcep.api.path.PathFinder;
import org.leeway.pcep.api.path.Segment;

/** Two equal-cost branches from a to d, of which that through c is slower, and then a chain to f. */
class SegmentListTest {
    private final PathFinder finder = new Sketch().connect("a-b b-d d-e e-f")
        .connect("a-c c-d", link -> link.delay(3).teMetric(2)).finder();

    @Test
    void oneNodeSidDoesWhileEveryBranchMeetsTheBound() {
        assertEquals(List.of("f"), stack(delay(8)));
        assertEquals(OptionalLong.of(8), found(finder, between("a-f", delay(8))).route().metrics().delay());
        assertEquals(List.of("b", "f"), stack(delay(7)));
    }

    @Test
    void reservationPinsThePath() {
        assertEquals(List.of("b", "f"), stack(required(new Constraint.Bandwidth(1))));
        assertEquals(List.of("f"), stack(required(new Constraint.Bandwidth(0))));
    }

    @Test
    void msdIsNamedWhenNothingFits() {
        assertEquals("blocked by [delay 8, msd 2]",
            summary(finder.compute(between("a-f", delay(7), msd(1)), Conditions.IDLE)));
    }

    @Test
    void nextBestPathIsTakenWhenTheBestDoesNotFit() {
        final var other = new Sketch().connect("a-b b-c c-d", link -> link.igpMetric(9))
            .connect("a-x x-b x-c x-d", link -> link.teMetric(5)).finder();
        assertEquals("a-b b-c c-d", summary(found(other, between("a-d", msd(3)))));
        assertEquals("a-x x-d", summary(found(other, between("a-d", msd(2)))));
    }

    private List<String> stack(final Requirement requirement) {
        return found(finder, between("a-f", requirement)).route().segments().stream()
            .map(segment -> finder.topology().nodeWithSid(((Segment.NodeSid) segment).label()).orElseThrow().name())
            .toList();
    }

    private static Requirement delay(final long max) {
        return required(new Constraint.Bound(ConstraintKind.DELAY, max));
    }

    private static Requirement msd(final long max) {
        return required(new Constraint.Bound(ConstraintKind.MSD, max));
    }
}
