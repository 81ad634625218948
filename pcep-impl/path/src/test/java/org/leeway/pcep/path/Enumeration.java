package org.leeway.pcep.path;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.leeway.pcep.api.path.Conditions;
import org.leeway.pcep.api.path.PathRequest;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.api.path.Segment;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Topology;

/** Lists every path and every segment list of a small network. It shares no code with the engine. */
final class Enumeration {
    private final Map<List<String>, List<List<Link>>> igpWays = new HashMap<>();
    private final Topology topology;
    private final List<Link> working;

    Enumeration(final Topology topology, final Conditions conditions) {
        this.topology = topology;
        working = topology.links().stream().filter(link -> link.enabled() && !link.from().equals(link.to())
            && !conditions.failedNodes().contains(link.from()) && !conditions.failedNodes().contains(link.to())
            && conditions.failedLinks().stream()
                .noneMatch(name -> Judge.sameConnection(topology, link, topology.link(name).orElseThrow()))).toList();
    }

    /** Returns all loop-free paths; with {@code spread}, each under all of its segment lists. */
    List<Candidate> candidates(final PathRequest request, final boolean spread) {
        final var candidates = new LinkedHashSet<Candidate>();
        for (var path : paths(request.source(), request.destination(), Set.of(request.source()))) {
            if (spread) {
                encode(Candidate.at(request.source()), path, candidates);
            } else {
                candidates.add(Candidate.at(request.source()).then(path, List.of(path), 0));
            }
        }
        return List.copyOf(candidates);
    }

    /** Forwards a route's segments as routers would, and checks that its links are one of the branches. */
    Candidate expand(final Route route) {
        var result = Candidate.at(route.source());
        for (var segment : route.segments()) {
            final var at = result.end();
            final var ways = segment instanceof Segment.NodeSid sid
                ? igpWays(at, topology.nodeWithSid(sid.label()).orElseThrow().name())
                : working.stream().filter(link -> link.from().equals(at) && names(segment, link))
                    .map(List::of).toList();
            final var rest = route.links().subList(result.links().size(), route.links().size());
            final var own = ways.stream().filter(way -> Collections.indexOfSubList(rest, way) == 0).findFirst();
            result = result.then(own.orElseThrow(), ways, segment instanceof Segment.Sid ? 1 : 0);
        }
        assertEquals(route.links(), result.links());
        return result;
    }

    private static boolean names(final Segment segment, final Link link) {
        return segment instanceof Segment.Hop hop ? link.remoteAddress().equals(Optional.of(hop.address()))
            : link.adjacencySid().equals(OptionalInt.of(((Segment.AdjacencySid) segment).label()));
    }

    private void encode(final Candidate done, final List<Link> rest, final Set<Candidate> out) {
        if (rest.isEmpty()) {
            out.add(done);
        }
        for (int count = 1; count <= rest.size(); count++) {
            final var part = rest.subList(0, count);
            final var end = part.get(count - 1).to();
            if (count == 1 && part.get(0).adjacencySid().isPresent()) {
                encode(done.then(part, List.of(part), 1), rest.subList(1, rest.size()), out);
            }
            if (topology.node(end).orElseThrow().nodeSid().isPresent() && igpWays(done.end(), end).contains(part)) {
                encode(done.then(part, igpWays(done.end(), end), 1), rest.subList(count, rest.size()), out);
            }
        }
    }

    /** Returns the IGP's shortest paths; none if a link whose metric is absent or zero is on a shortest walk. */
    private List<List<Link>> igpWays(final String from, final String to) {
        return igpWays.computeIfAbsent(List.of(from, to), key -> {
            final long least = distance(from, to);
            final boolean doubtful = working.stream().anyMatch(link -> link.igpMetric().orElse(0) == 0
                && distance(from, link.from()) + cost(List.of(link)) + distance(link.to(), to) == least);
            return doubtful ? List.of()
                : paths(from, to, Set.of(from)).stream().filter(path -> cost(path) == least).toList();
        });
    }

    private long distance(final String from, final String to) {
        final var known = new HashMap<>(Map.of(from, 0L));
        for (int round = 0; round < topology.nodes().size(); round++) {
            for (var link : working) {
                if (known.containsKey(link.from())) {
                    known.merge(link.to(), known.get(link.from()) + link.igpMetric().orElse(1), Math::min);
                }
            }
        }
        return known.getOrDefault(to, (long) Integer.MAX_VALUE);
    }

    private static long cost(final List<Link> path) {
        return path.stream().mapToLong(link -> link.igpMetric().orElse(1)).sum();
    }

    private List<List<Link>> paths(final String from, final String to, final Set<String> visited) {
        if (from.equals(to)) {
            return List.of(List.of());
        }
        final var paths = new ArrayList<List<Link>>();
        for (var link : working) {
            if (link.from().equals(from) && !visited.contains(link.to())) {
                final var more = new HashSet<>(visited);
                more.add(link.to());
                paths(link.to(), to, more).forEach(rest -> paths.add(Candidate.concat(List.of(link), rest)));
            }
        }
        return paths;
    }
}
