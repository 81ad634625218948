package org.leeway.pcep.api.path;

import java.net.InetAddress;
import java.util.Optional;

/** One step of an explicit route. */
public sealed interface Segment {
    /** A step that is signalled as an MPLS label. */
    sealed interface Sid extends Segment {
        int label();
    }

    /** To a node, along all of the IGP's shortest paths. */
    record NodeSid(int label, Optional<InetAddress> routerId) implements Sid {
    }

    /** Across one link. */
    record AdjacencySid(int label, Optional<InetAddress> localAddress, Optional<InetAddress> remoteAddress)
            implements Sid {
    }

    /** A label of either kind, as a router or an operator gives it. Computed routes do not hold these. */
    record Label(int label) implements Sid {
    }

    /**
     * To the node or across the link that has an address. A strict hop is one link away; a loose one is reached along
     * the IGP's shortest paths. Computed routes hold strict hops only.
     */
    record Hop(InetAddress address, boolean loose) implements Segment {
    }
}
