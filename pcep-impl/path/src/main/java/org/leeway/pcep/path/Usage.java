package org.leeway.pcep.path;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.path.Footprint;
import org.leeway.pcep.api.path.Route;

/** The ends of a path, and the links of all its branches. */
record Usage(int source, int destination, Footprint links) {
    static Usage of(final Network network, final Route route) {
        return new Usage(network.topology.nodeIndex(route.source()).orElseThrow(),
            network.topology.nodeIndex(route.destination()).orElseThrow(), route.footprint());
    }

    /** Returns what this path holds that another, which asks to be disjoint, must not share. */
    Set<Resource> heldAgainst(final Network network, final Constraint.Disjoint disjoint, final Usage other) {
        final var held = new LinkedHashSet<Resource>();
        if (disjoint.shortestFirst()) {
            return held;
        }
        final var topology = network.topology;
        links.stream().forEach(link -> {
            if (disjoint.node()) {
                IntStream.of(topology.from(link), topology.to(link))
                    .filter(node -> !(endsAt(node) && other.endsAt(node)))
                    .forEach(node -> held.add(new Resource(Resource.Kind.NODE, node)));
            }
            if (disjoint.srlg()) {
                network.link(link).srlgs().stream().sorted()
                    .forEach(srlg -> held.add(new Resource(Resource.Kind.SRLG, srlg)));
            }
            held.add(new Resource(Resource.Kind.LINK, Math.min(link, topology.reverse(link).orElse(link))));
        });
        return held;
    }

    boolean endsAt(final int node) {
        return node == source || node == destination;
    }
}
