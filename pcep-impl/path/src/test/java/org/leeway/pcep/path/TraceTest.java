package org.leeway.pcep.path;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.path.Conditions;
import org.leeway.pcep.api.path.Miss;
import org.leeway.pcep.api.path.PathFinder;
import org.leeway.pcep.api.path.Segment;
import org.leeway.pcep.api.topology.Link;

/** Routes as routers report them, on a square whose side from b to d is down, with a chain behind it. */
class TraceTest {
    private final PathFinder finder = new Sketch().connect("a-b a-c c-d d-e e-f")
        .connect("b-d", link -> link.enabled(false))
        .connect("f-g", link -> link.igpMetric(0)).finder();

    @Test
    void labelsOfBothKindsResolve() {
        assertEquals("a-b b-a a-c c-d", trace(adjacency("a-b"), nodeSid("b"), nodeSid("d")));
    }

    @Test
    void hopsMayNameEitherEndOfALinkOrTheNode() {
        final var link = link("a-c");
        assertEquals("a-c c-d", trace(node("a", false), new Segment.Hop(link.localAddress().orElseThrow(), false),
            new Segment.Hop(link.remoteAddress().orElseThrow(), false), node("c", false), node("d", false)));
        assertEquals("a-c c-d d-e", trace(node("e", true)));
        assertEquals("a-c c-d d-e", trace(new Segment.Hop(link("d-e").remoteAddress().orElseThrow(), true)));
    }

    @Test
    void whatCannotBeFollowedIsBroken() {
        assertEquals("broken", trace());
        assertEquals("broken", trace(new Segment.Label(999)));
        assertEquals("broken", trace(adjacency("c-d")));
        assertEquals("broken", trace(adjacency("a-b"), adjacency("b-d")));
        assertEquals("broken", trace(node("d", false)));
        assertEquals("broken", trace(nodeSid("g")));
        assertEquals(Optional.empty(), finder.trace("nowhere", List.of(nodeSid("a"))));
    }

    @Test
    void checkJudgesAReportedRoute() {
        final var route = finder.trace("a", List.of(nodeSid("d"))).orElseThrow();
        final var excluded = Requirement.required(new Constraint.Exclude(Set.of("c"), Set.of(), Set.of()));
        assertEquals(List.of(new Miss(excluded, Optional.of(BigDecimal.ONE), List.of("a-c"))),
            finder.check(Requests.between("a-d", excluded, Requirement.required(new Constraint.Bandwidth(10))), route,
                Conditions.IDLE, List.of()));
    }

    private String trace(final Segment... segments) {
        return finder.trace("a", List.of(segments)).map(Requests::names).orElse("broken");
    }

    private Link link(final String name) {
        return finder.topology().link(name).orElseThrow();
    }

    private Segment adjacency(final String name) {
        return new Segment.Label(link(name).adjacencySid().orElseThrow());
    }

    private Segment nodeSid(final String name) {
        return new Segment.Label(finder.topology().node(name).orElseThrow().nodeSid().orElseThrow());
    }

    private Segment node(final String name, final boolean loose) {
        return new Segment.Hop(finder.topology().node(name).orElseThrow().routerId().orElseThrow(), loose);
    }
}
