package org.leeway.pcep.api.path;

import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.topology.Topology;

/**
 * Computes and judges paths on one topology. It is thread-safe. Routes given to it must be ones that it returned, or
 * come from a topology that differs only in links which have failed since, and which they do not use.
 */
public interface PathFinder {
    Topology topology();

    /**
     * Chooses the path that gives up the least. An end that is not in the topology is connected to nothing. A request
     * for disjointness is treated as the only member of its group.
     */
    PathResult compute(PathRequest request, Conditions conditions);

    /**
     * Chooses paths for the members of one disjoint group together. Their bandwidth adds up on links that they share.
     *
     * @param movable the members to place; where not all can have what they ask, an earlier one is served first
     * @param fixed the routes of members that stay where they are
     * @param conditions the state of the network, with the reservations of the fixed members but not of the movable
     * @return one result for each movable member, in order
     */
    List<PathResult> computeGroup(List<PathRequest> movable, List<Route> fixed, Conditions conditions);

    /** Returns where segments take traffic from the named node, or nothing if one is broken or cannot be resolved. */
    Optional<Route> trace(String source, List<Segment> segments);

    /**
     * Returns the requirements that a route misses on its worst branch, firmest first. The ends of the request are not
     * looked at, and a failed link is not a miss.
     *
     * @param others the routes of the other members of the request's disjoint group
     */
    List<Miss> check(PathRequest request, Route route, Conditions conditions, List<Route> others);
}
