package org.leeway.pcep.api.topology;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.net.InetAddress;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class TopologyTest {
    private static final List<Node> NODES = List.of(
        Node.builder("a").routerId(address(1)).nodeSid(101).build(), Node.builder("b").build());

    @Test
    void refusalsNameTheEntryAndTheLeaf() {
        final var link = Link.builder("x", "a", "b").build();
        refused("node 'a': name is used twice", () -> withNode(Node.builder("a")));
        refused("node 'c': router-id 10.0.0.1 also belongs to node 'a'",
            () -> withNode(Node.builder("c").routerId(address(1))));
        refused("node 'c': node-sid 101 also belongs to node 'a'", () -> withNode(Node.builder("c").nodeSid(101)));
        refused("link 'x': name is used twice", () -> new Topology(NODES, List.of(link, link)));
        refused("link 'x': to names the unknown node 'b'", () -> new Topology(NODES.subList(0, 1), List.of(link)));
        refused("link 'x': loss must be between 0 and 100", () -> Link.builder("x", "a", "b").loss(Double.NaN).build());
        refused("link 'x': delay must be between 0 and 4294967295",
            () -> Link.builder("x", "a", "b").delay(-1).build());
        refused("node 'c': node-sid must be between 16 and 1048575", () -> Node.builder("c").nodeSid(3).build());
    }

    @Test
    void parallelLinksArePairedByAddressAndThenByName() {
        final var topology = new Topology(NODES, List.of(
            Link.builder("ab-1", "a", "b").localAddress(address(10)).build(),
            Link.builder("ab-10", "a", "b").build(),
            Link.builder("ab-2", "a", "b").build(),
            Link.builder("ab-11", "a", "b").build(),
            Link.builder("ba-1", "b", "a").build(),
            Link.builder("ba-2", "b", "a").enabled(false).build(),
            Link.builder("ba-3", "b", "a").remoteAddress(address(10)).build()));
        assertEquals(List.of(6, 5, 4, -1, 2, 1, 0),
            IntStream.range(0, 7).mapToObj(link -> topology.reverse(link).orElse(-1)).toList());
    }

    @Test
    void nodeIsFoundByAnyOfItsAddresses() {
        final var topology = new Topology(NODES,
            List.of(Link.builder("x", "a", "b").localAddress(address(10)).remoteAddress(address(11)).build()));
        assertEquals(List.of("a", "a", "b", "none"), IntStream.of(1, 10, 11, 12)
            .mapToObj(host -> topology.nodeWithAddress(address(host)).map(Node::name).orElse("none")).toList());
    }

    private static Topology withNode(final Node.Builder node) {
        return new Topology(List.of(NODES.get(0), node.build()), List.of());
    }

    private static void refused(final String message, final Executable action) {
        assertEquals(message, assertThrows(IllegalArgumentException.class, action).getMessage());
    }

    private static InetAddress address(final int host) {
        return assertDoesNotThrow(() -> InetAddress.getByName("10.0.0." + host));
    }
}
