package org.leeway.pcep.benchmarks;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.importer.ImportException;
import org.leeway.pcep.importer.TopologyImporter;
import org.leeway.pcep.testkit.Prerequisites;

/** The networks on which the engine is measured. */
final class Networks {
    private static final int SPACING_KM = 15;
    private static final int MICROSECONDS_PER_KM = 5;
    private static final int LINKS_PER_NODE = 10;
    private static final long BANDWIDTH = 10_000_000_000L;

    private final Random random = new Random(1);
    private final List<Link> links = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();
    private final int width;

    private Networks(final int width) {
        this.width = width;
    }

    /** Returns Kentucky Datalink from the Topology Zoo, as the importer reads it. */
    static Topology kdl() throws IOException, ImportException {
        return TopologyImporter.read(Prerequisites.shared("data/topologies/zoo-Kdl.graphml")).topology();
    }

    /**
     * Returns a grid with shortcuts in random directions, as many from 1 to 10 cells long as from 10 to 100. Delay and
     * the IGP metric grow with length; the TE metric is the IGP's times a random factor from 1 to 2.
     */
    static Topology generated(final int width, final int height) {
        return new Networks(width).generate(height);
    }

    private Topology generate(final int height) {
        final int size = width * height;
        for (int i = 0; i < size; i++) {
            nodes.add(Node.builder("n" + i).routerId(address(i)).nodeSid(16_000 + i).build());
        }
        for (int i = 0; i < size; i++) {
            if (i % width > 0) {
                connect(i, i - 1);
            }
            if (i >= width) {
                connect(i, i - width);
            }
        }
        while (links.size() < size * LINKS_PER_NODE) {
            final int from = random.nextInt(size);
            final double length = Math.pow(100, random.nextDouble());
            final double angle = random.nextDouble(2 * Math.PI);
            final int column = from % width + (int) Math.round(length * Math.cos(angle));
            final int row = from / width + (int) Math.round(length * Math.sin(angle));
            if (column >= 0 && column < width && row >= 0 && row < height) {
                connect(from, row * width + column);
            }
        }
        // A datastore lists entries in no useful order, so neighbours must not be neighbours in memory.
        Collections.shuffle(nodes, random);
        Collections.shuffle(links, random);
        return new Topology(nodes, links);
    }

    private void connect(final int one, final int other) {
        final double km = SPACING_KM * Math.hypot(one % width - other % width, one / width - other / width)
            * random.nextDouble(1, 1.5);
        final long igp = 10 + Math.round(km / 10);
        final long te = Math.round(igp * random.nextDouble(1, 2));
        for (var ends : List.of(List.of(one, other), List.of(other, one))) {
            links.add(Link.builder("l" + links.size(), nodes.get(ends.get(0)).name(), nodes.get(ends.get(1)).name())
                .igpMetric(igp).teMetric(te).delay(Math.round(km * MICROSECONDS_PER_KM)).bandwidth(BANDWIDTH)
                .adjacencySid(100_000 + links.size()).build());
        }
    }

    private static InetAddress address(final int number) {
        try {
            return InetAddress.getByAddress(
                new byte[] {10, (byte) (number >> 16), (byte) (number >> 8), (byte) number});
        } catch (UnknownHostException e) {
            throw new AssertionError(e);
        }
    }
}
