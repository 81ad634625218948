package org.leeway.pcep.path;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leeway.pcep.api.constraint.Requirement.optional;
import static org.leeway.pcep.api.constraint.Requirement.required;
import static org.leeway.pcep.path.Requests.between;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.path.Conditions;
import org.leeway.pcep.api.path.PathFinder;
import org.leeway.pcep.api.path.PathRequest;

/** A trap: the shortest path from s to t, through a and b, leaves no second one. */
class DisjointGroupTest {
    private static final Constraint LINK = new Constraint.Disjoint("group", false, false, false);

    private final PathFinder finder = new Sketch().connect("s-a a-b b-t")
        .connect("s-b a-t", link -> link.teMetric(5)).connect("t-u").finder();

    @Test
    void pairAvoidsTheTrap() {
        final var request = between("s-t", required(LINK));
        assertEquals(Set.of("s-a a-t", "s-b b-t"), Set.copyOf(place(request, request)));
    }

    @Test
    void shortestFirstMemberKeepsItsPathAndItsBandwidth() {
        final var first = between("s-t", required(new Constraint.Disjoint("group", false, false, true)),
            required(new Constraint.Bandwidth(7)));
        assertEquals(List.of("blocked by [disjoint 1]", "s-a a-b b-t"), place(between("s-t", required(LINK)), first));
        assertEquals("s-b b-a a-t, disjoint 1 [b-a]",
            place(between("s-t", optional(LINK, 0), required(new Constraint.Bandwidth(4))), first).get(0));
    }

    @Test
    void bandwidthAddsUpOnASharedLink() {
        final var request = between("t-u", optional(LINK, 0), optional(new Constraint.Bandwidth(6), 1));
        assertEquals(List.of("t-u, disjoint 1 [t-u]", "t-u, bandwidth 4 [t-u], disjoint 1 [t-u]"),
            place(request, request));
    }

    @Test
    void laterMemberCannotBreakWhatAnEarlierRequires() {
        assertEquals(List.of("t-u", "blocked by [disjoint unknown]"),
            place(between("t-u", required(LINK)), between("u-t", optional(LINK, 0))));
    }

    private List<String> place(final PathRequest... requests) {
        return finder.computeGroup(List.of(requests), List.of(), Conditions.IDLE).stream().map(Requests::summary)
            .toList();
    }
}
