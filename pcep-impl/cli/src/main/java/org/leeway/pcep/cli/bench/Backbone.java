package org.leeway.pcep.cli.bench;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.tlv.LspIdentifiersTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.probe.ProbeMXBean;

/**
 * Two regions, joined by ten trunks. Each has a meshed core, to which its edge routers are dual-homed. An LSP runs
 * from an edge router over a trunk to one in the other region, so each trunk carries a tenth of them.
 */
final class Backbone {
    static final int TRUNKS = 10;

    /** Enough destinations for 2,000 different paths from each router. */
    private static final int MIN_EDGES = 400;
    private static final int EDGE_SIDS = 17_000;
    private static final int CORE_SIDS = 16_000;
    private static final int TRUNK_SIDS = 100_000;
    private static final int OTHER_SIDS = 101_000;
    private static final long CAPACITY = 10_000_000_000_000L;
    private static final int[] MEGABITS = {1, 2, 5, 8, 10, 15, 20, 50};
    private static final int[] MILLISECONDS = {60, 65, 70, 75, 80, 90, 100, 120, 150};

    private final List<InetAddress> edges;

    /** Routers with even numbers are in the first region. */
    Backbone(final int routers) {
        final var first = Addresses.parse(ProbeMXBean.ROUTERS + "0.1");
        edges = IntStream.range(0, Math.max(MIN_EDGES, routers + routers % 2))
            .mapToObj(router -> Addresses.plus(first, router)).toList();
    }

    /** Returns how the names of a trunk's two directions start. */
    static String trunk(final int trunk) {
        return "trunk" + trunk + "-";
    }

    static List<String> trunkLinks(final int trunk) {
        return List.of(trunk(trunk) + 0, trunk(trunk) + 1);
    }

    InetAddress address(final int router) {
        return edges.get(router);
    }

    /** Returns the router at which one's LSP ends. */
    int destination(final int router, final int lsp) {
        return (lsp / TRUNKS + 7 * router) % (edges.size() / 2) * 2 + 1 - router % 2;
    }

    /** Returns a delegated LSP with three labels, a required bandwidth and an optional delay bound. */
    Report report(final int router, final int plspId, final int lsp) {
        final int destination = destination(router, lsp);
        final int core = lsp % TRUNKS * 2 + router % 2;
        final int variant = 31 * router + lsp / 3;
        final var object = LspObject.of(plspId).withDelegate(true).withAdministrative(true)
            .withOperational(OperationalStatus.UP).withName("pe" + router + "-pe" + destination + "-" + lsp)
            .withTlv(LspIdentifiersTlv.of(address(router), 1, plspId & 0xFFFF, address(destination)));
        return Report.of(SrpObject.of(0, PathSetupType.SR_MPLS), object,
            Ero.ofLabels(CORE_SIDS + core, TRUNK_SIDS + core, EDGE_SIDS + destination), List.of(
                BandwidthObject.requested(MEGABITS[variant % MEGABITS.length] * 1e6f / Byte.SIZE),
                MetricObject.atMost(MetricType.DELAY, MILLISECONDS[variant % MILLISECONDS.length] * 1000)
                    .withFlags(ObjectFlags.NONE)));
    }

    Topology topology() {
        final var random = new SplittableRandom(1);
        final var nodes = new ArrayList<Node>();
        final var links = new ArrayList<Link>();
        for (int core = 0; core < 2 * TRUNKS; core++) {
            nodes.add(Node.builder(core(core)).routerId(Addresses.plus(Addresses.parse("198.18.0.1"), core))
                .nodeSid(CORE_SIDS + core).build());
            links.add(link(trunk(core / 2) + core % 2, core(core), core(core ^ 1), 20_000 + core / 2 * 300,
                TRUNK_SIDS + core));
            connect(links, core(core), core(core + 2), random.nextInt(1000, 2000));
            connect(links, core(core), core(core + 6), random.nextInt(2000, 4000));
        }
        for (int edge = 0; edge < edges.size(); edge++) {
            nodes.add(Node.builder("pe" + edge).routerId(address(edge)).nodeSid(EDGE_SIDS + edge).build());
            connect(links, "pe" + edge, core(edge), random.nextInt(4000, 6000));
            connect(links, "pe" + edge, core(edge + 2), random.nextInt(4000, 6000));
        }
        return new Topology(nodes, links);
    }

    private static String core(final int core) {
        return "p" + core % (2 * TRUNKS);
    }

    private static void connect(final List<Link> links, final String one, final String other, final int delay) {
        links.add(link(one + "-" + other, one, other, delay, OTHER_SIDS + links.size()));
        links.add(link(other + "-" + one, other, one, delay, OTHER_SIDS + links.size()));
    }

    private static Link link(final String name, final String from, final String to, final int delay, final int sid) {
        return Link.builder(name, from, to).igpMetric(delay / 10).teMetric(delay / 10).delay(delay).bandwidth(CAPACITY)
            .adjacencySid(sid).build();
    }
}
