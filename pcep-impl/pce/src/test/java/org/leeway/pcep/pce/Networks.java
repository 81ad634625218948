package org.leeway.pcep.pce;

import static java.util.Objects.requireNonNull;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;

/** Small networks, and the addresses in them. */
final class Networks {
    static final long GIGABIT = 1_000_000_000L;
    /** The head end, which is also the address from which its PCC connects. */
    static final InetAddress HEAD = address("127.0.0.2");
    static final InetAddress TAIL = address("192.0.2.3");

    private final List<Node> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    /**
     * From a to d: north over b takes 4 ms and costs 20, south over c takes 10 ms and costs 40. Links have 10 Gbit/s.
     */
    static Topology diamond() {
        return fourNodes().link("a", "b", 10, 2000).link("b", "d", 10, 2000)
            .link("a", "c", 20, 5000).link("c", "d", 20, 5000).build();
    }

    /** The cheapest path from a to d, over b and c, leaves no room for a disjoint one. */
    static Topology trap() {
        return fourNodes().link("a", "b", 1, 1000).link("b", "c", 1, 1000).link("c", "d", 1, 1000)
            .link("a", "c", 10, 1000).link("b", "d", 10, 1000).build();
    }

    /** Returns a topology with both directions of some links, each given as in {@code "a-b"}, disabled. */
    static Topology without(final Topology topology, final String... cut) {
        final var names = List.of(cut);
        return new Topology(topology.nodes(), topology.links().stream().map(link -> link.withEnabled(
            !names.contains(link.from() + "-" + link.to()) && !names.contains(link.to() + "-" + link.from())))
                .toList());
    }

    static InetAddress address(final String text) {
        return requireNonNull(NetUtil.createInetAddressFromIpAddressString(text));
    }

    /** Adds a node. Node SIDs count up from 16001. */
    Networks node(final String name, final InetAddress routerId) {
        nodes.add(Node.builder(name).routerId(routerId).nodeSid(16_001 + nodes.size()).build());
        return this;
    }

    /** Adds both directions of a link. The n-th link has the addresses 10.0.n.1 and 10.0.n.2. */
    Networks link(final String one, final String other, final long metric, final long delay) {
        final var subnet = "10.0." + (links.size() / 2 + 1);
        direction(one, other, metric, delay, subnet + ".1", subnet + ".2");
        direction(other, one, metric, delay, subnet + ".2", subnet + ".1");
        return this;
    }

    Topology build() {
        return new Topology(nodes, links);
    }

    private static Networks fourNodes() {
        return new Networks().node("a", HEAD).node("b", address("192.0.2.2")).node("c", address("192.0.2.4"))
            .node("d", TAIL);
    }

    private void direction(final String from, final String to, final long metric, final long delay, final String local,
            final String remote) {
        links.add(Link.builder(from + "-" + to, from, to).igpMetric(metric).teMetric(metric).delay(delay)
            .bandwidth(10 * GIGABIT).adminGroup(2).adjacencySid(24_000 + links.size()).localAddress(address(local))
            .remoteAddress(address(remote)).build());
    }
}
