package org.leeway.pcep.path;

import java.util.List;
import java.util.function.IntToLongFunction;
import org.leeway.pcep.api.path.Footprint;
import org.leeway.pcep.api.path.PathRequest;
import org.leeway.pcep.api.path.Route;

/** One request among those that are placed together. A lone request is a group of one. */
final class Member {
    /** Firmest first. */
    final List<Criterion> criteria;
    final Usage ends;
    final Column objective;
    final Planner planner;

    Member(final Scene scene, final PathRequest request, final IntToLongFunction freeBandwidth,
            final List<Route> fixed) {
        final var network = scene.network();
        ends = new Usage(network.topology.nodeIndex(request.source()).orElseThrow(),
            network.topology.nodeIndex(request.destination()).orElseThrow(), Footprint.of());
        criteria = new Criteria(network, ends, freeBandwidth, fixed).of(request);
        objective = network.objective(request.objective());
        planner = new Planner(scene, ends, request.signalling());
    }

    Usage usage(final Plan plan) {
        return new Usage(ends.source(), ends.destination(), plan.footprint());
    }
}
