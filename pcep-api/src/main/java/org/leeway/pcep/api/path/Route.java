package org.leeway.pcep.api.path;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.leeway.pcep.api.topology.Link;

/**
 * Where traffic goes on one topology.
 *
 * @param links the links in order, at least one; where traffic spreads over equal-cost branches, one of the branches
 * @param segments what to signal
 * @param footprint the links of all branches
 * @param metrics each metric on the branch where it is worst
 */
public record Route(List<Link> links, List<Segment> segments, Footprint footprint, PathMetrics metrics) {
    public Route {
        links = List.copyOf(links);
        segments = List.copyOf(segments);
        requireNonNull(footprint);
        requireNonNull(metrics);
        if (links.isEmpty()) {
            throw new IllegalArgumentException("a route needs a link");
        }
    }

    /** Returns the name of the first node. */
    public String source() {
        return links.get(0).from();
    }

    /** Returns the name of the last node. */
    public String destination() {
        return links.get(links.size() - 1).to();
    }
}
