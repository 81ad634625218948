package org.leeway.pcep.importer;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.net.InetAddresses;
import java.net.InetAddress;
import java.util.HashSet;
import java.util.List;

/** The last look at a draft: refuses what must be unique and is not, and reports the gaps that will limit paths. */
final class Review {
    private static final String FIX = "change one";

    private Review() {
    }

    static void checkUnique(Draft draft) throws ImportException {
        final var routerIds = new Unique<InetAddress>(FIX);
        final var nodeSids = new Unique<Long>(FIX);
        for (var node : draft.nodes()) {
            final var routerId = node.addresses.get(Field.ROUTER_ID);
            if (routerId != null) {
                routerIds.claim(routerId, node.line, () -> "router-id " + InetAddresses.toAddrString(routerId));
            }
            final var sid = node.numbers.get(Field.NODE_SID);
            if (sid != null) {
                nodeSids.claim(sid.longValue(), node.line, () -> "node-sid " + sid);
            }
        }
        final var addresses = new Unique<List<Object>>("remove one link, or correct its addresses");
        final var adjacencySids = new Unique<List<Object>>(FIX);
        for (var link : draft.links()) {
            final var sid = link.numbers.get(Field.ADJACENCY_SID);
            if (sid != null) {
                adjacencySids.claim(List.of(link.from, sid), link.line,
                    () -> "adjacency-sid " + sid + " at " + ImportException.quote(link.from.name));
            }
            // Unnumbered links share the router-id or a link-local address.
            final var local = link.addresses.get(Field.LOCAL_ADDRESS);
            if (local != null && !local.isLinkLocalAddress()
                    && !local.equals(link.from.addresses.get(Field.ROUTER_ID))) {
                addresses.claim(List.of(link.from, link.to, local), link.line, () -> "link from "
                    + InetAddresses.toAddrString(local) + " to " + ImportException.quote(link.to.name));
            }
        }
    }

    static void reportGaps(Draft draft) {
        final var notes = draft.assumptions;
        final var pairs = new HashSet<List<DraftNode>>();
        draft.links().forEach(link -> pairs.add(List.of(link.from, link.to)));
        for (var node : draft.nodes()) {
            gap(notes, node, Field.ROUTER_ID, "a router-id: no path can start or end there");
            gap(notes, node, Field.NODE_SID, "a node SID: reached by adjacency SIDs only");
        }
        for (var link : draft.links()) {
            gap(notes, link, Field.BANDWIDTH, "a bandwidth: left so");
            gap(notes, link, Field.IGP_METRIC, "an IGP metric: left so");
            gap(notes, link, Field.TE_METRIC, "a TE metric: left so");
            gap(notes, link, Field.DELAY, "a delay: no path that crosses one meets a delay bound");
            gap(notes, link, Field.ADJACENCY_SID, "an adjacency SID: crossed by node SIDs only");
            gap(notes, link, Field.REMOTE_ADDRESS, "a remote address: left so");
            if (!pairs.contains(List.of(link.to, link.from))) {
                notes.count("link", "with no way back in the file: none added. If the network has one, a node SID may"
                    + " route over it unseen");
            }
        }
        reportIslands(draft);
    }

    private static void gap(Assumptions notes, Element element, Field field, String text) {
        if (!element.has(field)) {
            notes.count(element instanceof DraftNode ? "node" : "link", "without " + text);
        }
    }

    /** In a link list a misspelt name is a new node, and this may be the only sign of it. */
    private static void reportIslands(Draft draft) {
        final var graph = GraphBuilder.undirected().<DraftNode>build();
        draft.nodes().forEach(graph::addNode);
        draft.links().forEach(link -> graph.putEdge(link.from, link.to));
        final var first = draft.links().get(0).from;
        final var reached = Graphs.reachableNodes(graph, first);
        draft.nodes().stream().filter(node -> !reached.contains(node)).findFirst().ifPresent(node ->
            draft.assumptions.note("the network is in parts: no links join " + ImportException.quote(first.name)
                + " and " + ImportException.quote(node.name)));
    }
}
