package org.leeway.pcep.path;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.leeway.pcep.api.path.Objective;
import org.leeway.pcep.api.path.Segment;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;

/** Follows given segments through the network, as the routers would. It serves one call. */
final class Tracer {
    private final List<Leg> legs = new ArrayList<>();
    private final Ints links = new Ints();
    private final Network network;
    private final Topology topology;
    private final Igp igp;
    private final boolean intact;
    private int at;

    private Tracer(final Network network, final Outage outage, final int source) {
        this.network = network;
        topology = network.topology;
        igp = Igp.forTracing(network, outage, source);
        intact = outage.isEmpty();
        at = source;
    }

    static Optional<Plan> trace(final Network network, final Outage outage, final String source,
            final List<Segment> segments) {
        final var node = network.topology.nodeIndex(source);
        return node.isEmpty() ? Optional.empty() : new Tracer(network, outage, node.orElseThrow()).followAll(segments);
    }

    private Optional<Plan> followAll(final List<Segment> segments) {
        for (var segment : segments) {
            if (!follow(segment)) {
                return Optional.empty();
            }
        }
        return legs.isEmpty() ? Optional.empty() : Optional.of(new Plan(links.toArray(), legs, segments));
    }

    private boolean follow(final Segment segment) {
        if (segment instanceof Segment.Sid sid) {
            return !(sid instanceof Segment.NodeSid)
                    && cross(link -> network.adjacencySids.weight(link) == sid.label())
                || !(sid instanceof Segment.AdjacencySid) && routeTo(topology.nodeWithSid(sid.label()));
        }
        return segment instanceof Segment.Hop hop && followHop(hop);
    }

    private boolean followHop(final Segment.Hop hop) {
        final var address = Optional.of(hop.address());
        // A route may name a link by both of its addresses, and then the node as well.
        if (network.node(at).routerId().equals(address)
                || links.size() > 0 && endsAt(links.get(links.size() - 1), address)) {
            return true;
        }
        return cross(link -> endsAt(link, address))
            || cross(link -> network.link(link).localAddress().equals(address))
            || (hop.loose() ? routeTo(topology.nodeWithAddress(hop.address()))
                : cross(link -> network.node(topology.to(link)).routerId().equals(address)));
    }

    private boolean endsAt(final int link, final Optional<InetAddress> address) {
        final var remote = network.link(link).remoteAddress();
        return remote.isPresent() ? remote.equals(address)
            : topology.reverse(link).stream().anyMatch(back -> network.link(back).localAddress().equals(address));
    }

    /** Takes a matching link from the current node; of several, the one with the least TE metric. */
    private boolean cross(final IntPredicate matches) {
        final var cost = network.objective(Objective.TE_METRIC);
        final var outgoing = network.outgoing;
        int best = -1;
        for (int i = outgoing.start[at]; i < outgoing.start[at + 1]; i++) {
            final int link = outgoing.link[i];
            if (matches.test(link) && (best < 0 || cost.weight(link) < cost.weight(best))) {
                best = link;
            }
        }
        if (best >= 0) {
            add(Leg.chain(network, best));
        }
        return best >= 0;
    }

    private boolean routeTo(final Optional<Node> node) {
        if (node.isEmpty()) {
            return false;
        }
        final int end = topology.nodeIndex(node.orElseThrow().name()).orElseThrow();
        if (end != at) {
            (intact ? network.legs.get(at, end, igp) : igp.leg(at, end)).ifPresent(this::add);
        }
        return end == at;
    }

    private void add(final Leg leg) {
        legs.add(leg);
        links.addAll(leg.bestBranch(network.objective(Objective.TE_METRIC)));
        at = leg.passed[leg.passed.length - 1];
    }
}
