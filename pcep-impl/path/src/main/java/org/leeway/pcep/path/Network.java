package org.leeway.pcep.path;

import java.net.InetAddress;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.leeway.pcep.api.path.Objective;
import org.leeway.pcep.api.path.Segment;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;

/** A topology as arrays. */
final class Network {
    /** What an objective charges for a link that lacks its metric: more than 4,096 links with the highest. */
    private static final long LAST_RESORT = 1L << 44;

    final Topology topology;
    final int nodeCount;
    /** Whether searches share complete trees. Else each grows only what it needs, guided by landmarks. */
    final boolean small;
    final Adjacency outgoing;
    final Adjacency incoming;
    final Column delay;
    final Column delayVariation;
    final Column loss;
    final Column teMetric;
    final Column igpMetric;
    final Column hopCount;
    /** The IGP metric, and 1 where there is none: the least that the routers may be using. */
    final Column routing;
    /** Keeps off the links for which RSVP-TE has no address, if there are any. */
    final List<Limit> addressed;
    final TreeCache trees;
    final LegCache legs = new LegCache();
    /** The label of each link, or -1. */
    final Column adjacencySids;

    private final Column bandwidth;
    private final Map<Objective, Column> objectives = new EnumMap<>(Objective.class);
    private final Map<Column, Landmarks> landmarks = new ConcurrentHashMap<>();

    Network(final Topology topology, final int maxSmallNodes) {
        this.topology = topology;
        nodeCount = topology.nodes().size();
        small = nodeCount <= maxSmallNodes;
        final var links = topology.links();
        final var usable = IntStream.range(0, links.size())
            .filter(link -> links.get(link).enabled() && topology.from(link) != topology.to(link)).toArray();
        outgoing = new Adjacency(nodeCount, usable, topology::from, topology::to);
        incoming = new Adjacency(nodeCount, usable, topology::to, topology::from);

        delay = column(links, Link::delay);
        delayVariation = column(links, Link::delayVariation);
        teMetric = column(links, Link::teMetric);
        igpMetric = column(links, Link::igpMetric);
        bandwidth = new Column(links.size(), link -> links.get(link).bandwidth().orElse(-1));
        loss = new Column(links.size(), link -> LossScale.weight(links.get(link).loss()));
        adjacencySids = new Column(links.size(), link -> links.get(link).adjacencySid().orElse(-1));
        hopCount = new Column(links.size(), link -> 1);
        routing = igpMetric.orElse(link -> 1);
        objectives.put(Objective.TE_METRIC, teMetric.orElse(igpMetric::weight).orElse(link -> LAST_RESORT));
        objectives.put(Objective.IGP_METRIC, igpMetric.orElse(link -> LAST_RESORT));
        objectives.put(Objective.DELAY, delay.orElse(link -> LAST_RESORT));
        objectives.put(Objective.HOP_COUNT, hopCount);

        addressed = Arrays.stream(usable).allMatch(link -> hopAddress(link).isPresent()) ? List.of()
            : List.of(new Limit(new Column(links.size(), link -> hopAddress(link).isPresent() ? 0 : 1), 0));
        trees = new TreeCache(nodeCount);
    }

    Column objective(final Objective objective) {
        return objectives.get(objective);
    }

    /** Returns a column's landmarks, which the first request that needs them prepares. */
    Landmarks landmarks(final Column column) {
        return landmarks.computeIfAbsent(column, key -> new Landmarks(this, key));
    }

    Link link(final int link) {
        return topology.links().get(link);
    }

    Node node(final int node) {
        return topology.nodes().get(node);
    }

    /** Returns the bit/s free on a link, or -1 if it has no stated bandwidth. */
    long free(final IntToLongFunction freeBandwidth, final int link) {
        final long capacity = bandwidth.weight(link);
        return capacity < 0 ? capacity : Math.max(0, Math.min(capacity, freeBandwidth.applyAsLong(link)));
    }

    /** Returns the address by which an RSVP-TE explicit route names a link. */
    Optional<InetAddress> hopAddress(final int link) {
        final var remote = link(link).remoteAddress();
        return remote.isPresent() ? remote : node(topology.to(link)).routerId();
    }

    Segment nodeSid(final int node) {
        return new Segment.NodeSid(node(node).nodeSid().orElseThrow(), node(node).routerId());
    }

    Segment adjacencySid(final int index) {
        final var link = link(index);
        return new Segment.AdjacencySid(link.adjacencySid().orElseThrow(), link.localAddress(), link.remoteAddress());
    }

    private static Column column(final List<Link> links, final Function<Link, OptionalLong> metric) {
        return new Column(links.size(), link -> metric.apply(links.get(link)).orElse(Gauge.UNKNOWN));
    }
}
