package org.leeway.pcep.path;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.leeway.pcep.api.path.PathFinder;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;

/** Draws small networks for tests. A link "a-b" has its reverse "b-a"; every metric is 1 unless a test says more. */
final class Sketch {
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Link> links = new ArrayList<>();

    static InetAddress address(final int number) {
        try {
            return InetAddress.getByAddress(new byte[] {10, 0, (byte) (number >> 8), (byte) number});
        } catch (UnknownHostException e) {
            throw new AssertionError(e);
        }
    }

    /** Adds the connections named in a text such as "a-b b-c". */
    Sketch connect(final String names) {
        return connect(names, link -> link);
    }

    Sketch connect(final String names, final UnaryOperator<Link.Builder> leaves) {
        for (var name : names.split(" ")) {
            final var ends = name.split("-");
            add(ends[0], ends[1], leaves);
            add(ends[1], ends[0], leaves);
        }
        return this;
    }

    PathFinder finder() {
        return new ExactPathEngine().prepare(topology());
    }

    Topology topology() {
        return new Topology(nodes.values(), links);
    }

    private void add(final String from, final String to, final UnaryOperator<Link.Builder> leaves) {
        nodes.computeIfAbsent(from,
            name -> Node.builder(name).routerId(address(nodes.size())).nodeSid(16_000 + nodes.size()).build());
        final int index = links.size();
        links.add(leaves.apply(Link.builder(from + "-" + to, from, to).igpMetric(1).teMetric(1).delay(1).bandwidth(10)
            .adjacencySid(24_000 + index).localAddress(address(20_000 + index))
            .remoteAddress(address(20_000 + (index ^ 1)))).build());
    }
}
