package org.leeway.pcep.api.topology;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A consistent network, disabled links included. Nodes and links are numbered from 0 in the order given; an index
 * means nothing in another topology.
 */
public final class Topology {
    /** The network without nodes. */
    public static final Topology EMPTY = new Topology(List.of(), List.of());

    private final List<Node> nodes;
    private final List<Link> links;
    private final Map<String, Integer> nodeByName = new HashMap<>();
    private final Map<InetAddress, Integer> nodeByRouterId = new HashMap<>();
    private final Map<Integer, Integer> nodeBySid = new HashMap<>();
    private final Map<String, Integer> linkByName = new HashMap<>();
    private final Map<InetAddress, List<Link>> linksByAddress = new HashMap<>();
    private final int[] from;
    private final int[] to;
    private final int[] reverse;

    /**
     * Checks and indexes a network.
     *
     * @throws IllegalArgumentException if a name, router-id or node SID is repeated, or a link ends at an unknown node
     */
    public Topology(final Collection<Node> nodes, final Collection<Link> links) {
        this.nodes = List.copyOf(nodes);
        this.links = List.copyOf(links);
        from = new int[this.links.size()];
        to = new int[from.length];
        IntStream.range(0, this.nodes.size()).forEach(this::addNode);
        IntStream.range(0, from.length).forEach(this::addLink);
        reverse = Directions.pair(this.links, from, to);
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Link> links() {
        return links;
    }

    public OptionalInt nodeIndex(final String name) {
        return index(nodeByName.get(name));
    }

    public OptionalInt linkIndex(final String name) {
        return index(linkByName.get(name));
    }

    public Optional<Node> node(final String name) {
        return Optional.ofNullable(nodeByName.get(name)).map(nodes::get);
    }

    public Optional<Link> link(final String name) {
        return Optional.ofNullable(linkByName.get(name)).map(links::get);
    }

    public Optional<Node> nodeWithRouterId(final InetAddress routerId) {
        return Optional.ofNullable(nodeByRouterId.get(routerId)).map(nodes::get);
    }

    public Optional<Node> nodeWithSid(final int label) {
        return Optional.ofNullable(nodeBySid.get(label)).map(nodes::get);
    }

    /** Returns the node that has the address as its router-id or else on one of its links. */
    public Optional<Node> nodeWithAddress(final InetAddress address) {
        return nodeWithRouterId(address).or(() -> linksWithAddress(address).stream().findFirst()
            .flatMap(link -> node(link.localAddress().equals(Optional.of(address)) ? link.from() : link.to())));
    }

    /** Returns the links that have the address at either end. */
    public List<Link> linksWithAddress(final InetAddress address) {
        return List.copyOf(linksByAddress.getOrDefault(address, List.of()));
    }

    /** Returns the index of the node that sends on a link. */
    public int from(final int link) {
        return from[link];
    }

    /** Returns the index of the node that receives on a link. */
    public int to(final int link) {
        return to[link];
    }

    /** Returns a link's other direction. Parallel links are matched by their addresses, else in order of name. */
    public OptionalInt reverse(final int link) {
        return reverse[link] < 0 ? OptionalInt.empty() : OptionalInt.of(reverse[link]);
    }

    @Override
    public String toString() {
        return "Topology[" + nodes.size() + " nodes, " + links.size() + " links]";
    }

    private void addNode(final int index) {
        final var node = nodes.get(index);
        final var leaves = new Leaves("node", node.name());
        leaves.require(nodeByName.putIfAbsent(node.name(), index) == null, "name", "is used twice");
        node.routerId().map(id -> nodeByRouterId.putIfAbsent(id, index)).ifPresent(other -> {
            throw leaves.wrong("router-id", node.routerId().orElseThrow().getHostAddress() + belongsTo(other));
        });
        node.nodeSid().ifPresent(sid -> {
            final var other = nodeBySid.putIfAbsent(sid, index);
            if (other != null) {
                throw leaves.wrong("node-sid", sid + belongsTo(other));
            }
        });
    }

    private String belongsTo(final int node) {
        return " also belongs to node '" + nodes.get(node).name() + "'";
    }

    private void addLink(final int index) {
        final var link = links.get(index);
        final var leaves = new Leaves("link", link.name());
        leaves.require(linkByName.putIfAbsent(link.name(), index) == null, "name", "is used twice");
        from[index] = end(leaves, "from", link.from());
        to[index] = end(leaves, "to", link.to());
        for (var end : List.of(link.localAddress(), link.remoteAddress())) {
            end.ifPresent(address -> linksByAddress.computeIfAbsent(address, key -> new ArrayList<>(2)).add(link));
        }
    }

    private int end(final Leaves leaves, final String leaf, final String node) {
        return nodeIndex(node).orElseThrow(() -> leaves.wrong(leaf, "names the unknown node '" + node + "'"));
    }

    private static OptionalInt index(final @Nullable Integer index) {
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }
}
