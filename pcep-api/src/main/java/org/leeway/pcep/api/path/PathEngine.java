package org.leeway.pcep.api.path;

import org.leeway.pcep.api.topology.Topology;

/** The extension point for path computation. */
public interface PathEngine {
    /** Prepares for requests on one topology. This and the first requests may take time in proportion to its size. */
    PathFinder prepare(Topology topology);
}
