package org.leeway.pcep.mdsal.model;

import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.mdsal.tree.Changes;
import org.leeway.pcep.mdsal.tree.Data;
import org.leeway.pcep.mdsal.tree.YangModule;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidateNode;

/** Reads successive versions of the {@code ted} container, and parses only the entries that changed. */
public final class TopologyReader {
    // By name, so that ties between equal paths do not depend on the datastore's hash order.
    private final SortedMap<String, Node> nodes = new TreeMap<>();
    private final SortedMap<String, Link> links = new TreeMap<>();
    private Data previous = Data.of(YangModule.TED, null);

    /**
     * Reads the container; null is the empty network.
     *
     * @throws IllegalArgumentException if the network is not consistent
     */
    public Topology read(final @Nullable NormalizedNode container) {
        final var ted = Data.of(YangModule.TED, container);
        final var changedNodes = parse(changed(previous, ted, "node"), TopologyReader::node);
        final var changedLinks = parse(changed(previous, ted, "link"), TopologyReader::link);
        changed(ted, previous, "node").forEach(entry -> nodes.remove(name(entry)));
        changed(ted, previous, "link").forEach(entry -> links.remove(name(entry)));
        changedNodes.forEach(node -> nodes.put(node.name(), node));
        changedLinks.forEach(link -> links.put(link.name(), link));
        previous = ted;
        return new Topology(nodes.values(), links.values());
    }

    /**
     * Checks a change to a consistent network. One to links alone takes time in proportion to their number.
     *
     * @throws IllegalArgumentException if the network would not be consistent
     */
    public static void check(final DataTreeCandidateNode change) {
        final var ted = Data.of(YangModule.TED, change.dataAfter());
        final var nodeChanges = Changes.of(change, YangModule.TED.id("node"));
        final var links = parse(nodeChanges.stream().anyMatch(node -> node.dataAfter() == null) ? ted.entries("link")
            : Changes.written(Changes.of(change, YangModule.TED.id("link"))), TopologyReader::link);
        final var nodes = !nodeChanges.isEmpty() ? ted.entries("node") : links.stream()
            .flatMap(link -> Stream.of(link.from(), link.to())).distinct()
            .flatMap(name -> ted.entry("node", NodeIdentifierWithPredicates.of(YangModule.TED.qname("node"),
                YangModule.TED.qname("name"), name)).stream())
            .toList();
        new Topology(parse(nodes, TopologyReader::node), links);
    }

    /** Returns the entries of {@code after} that {@code before} lacks. The datastore shares those left alone. */
    private static List<MapEntryNode> changed(final Data before, final Data after, final String list) {
        return after.entries(list).stream()
            .filter(entry -> before.entry(list, entry.name()).orElse(null) != entry)
            .toList();
    }

    private static <T> List<T> parse(final Collection<MapEntryNode> entries, final Function<Data, T> parser) {
        return entries.stream().map(entry -> parser.apply(Data.of(YangModule.TED, entry))).toList();
    }

    private static String name(final MapEntryNode entry) {
        return Data.of(YangModule.TED, entry).string("name").orElseThrow();
    }

    private static Node node(final Data data) {
        return new Node(data.string("name").orElseThrow(), data.address("router-id"), data.integer("node-sid"),
            data.decimal("latitude"), data.decimal("longitude"));
    }

    private static Link link(final Data data) {
        return new Link(data.string("name").orElseThrow(), data.string("from").orElseThrow(data.missing("from")),
            data.string("to").orElseThrow(data.missing("to")), data.bool("enabled").orElse(true),
            data.number("igp-metric"), data.number("te-metric"), data.number("delay"), data.number("delay-variation"),
            data.decimal("loss"), data.number("bandwidth"), data.number("admin-group").orElse(0),
            data.leafList("srlg", Uint32.class).stream().map(Uint32::toJava).collect(Collectors.toSet()),
            data.integer("adjacency-sid"), data.address("local-address"), data.address("remote-address"));
    }
}
