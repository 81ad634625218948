package org.leeway.pcep.pce.request;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.leeway.pcep.api.path.Objective;
import org.leeway.pcep.api.path.Signalling;

/**
 * A question about a path, which changes nothing. Nodes are named by name or router-id, here and in constraints.
 *
 * @param pcc the router whose policy and MSD apply; if empty, the one that connects from {@code source}
 */
public record PathQuery(InetAddress source, InetAddress destination, Optional<InetAddress> pcc,
        Signalling setupType, Objective objective, List<RequestedConstraint> constraints, Set<String> failedNodes,
        Set<String> failedLinks) {
    public PathQuery {
        constraints = List.copyOf(constraints);
        failedNodes = Set.copyOf(failedNodes);
        failedLinks = Set.copyOf(failedLinks);
    }
}
