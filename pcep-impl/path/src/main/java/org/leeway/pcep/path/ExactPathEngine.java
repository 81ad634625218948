package org.leeway.pcep.path;

import org.leeway.pcep.api.path.PathEngine;
import org.leeway.pcep.api.path.PathFinder;
import org.leeway.pcep.api.topology.Topology;

/**
 * The path engine whose answers are exact as long as its work budget lasts: 20 million steps for a request, and 100
 * more for each link of the topology.
 */
public final class ExactPathEngine implements PathEngine {
    private static final long BASE_STEPS = 20_000_000;
    private static final long STEPS_PER_LINK = 100;
    /** Beyond this, the trees for all nodes do not fit in the cache, and one is seldom used twice. */
    private static final int MAX_SMALL_NODES = 2048;

    @Override
    public PathFinder prepare(final Topology topology) {
        return new ExactPathFinder(new Network(topology, MAX_SMALL_NODES),
            BASE_STEPS + STEPS_PER_LINK * topology.links().size());
    }
}
