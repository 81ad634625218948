package org.leeway.pcep.importer;

import com.google.common.net.InetAddresses;
import java.net.InetAddress;
import java.util.Collection;
import java.util.HashMap;

/**
 * Makes up the router-ids, SIDs and addresses that a map of a network lacks. A file that has any of a kind describes
 * real routers, where a made-up one could misroute traffic, so it gets no more of that kind.
 */
final class Identifiers {
    /** RFC 6598's shared space, a /10: enough for two addresses for each of the most links allowed. */
    private static final InetAddress FIRST_LINK_ADDRESS = InetAddresses.forString("100.64.0.0");
    private static final int FIRST_ADJACENCY_SID = 24_000;

    private Identifiers() {
    }

    static void complete(Draft draft, Defaults defaults) throws ImportException {
        if (noneHas(draft.nodes(), Field.ROUTER_ID)) {
            routerIds(draft, defaults.firstRouterId());
        }
        if (noneHas(draft.nodes(), Field.NODE_SID) && noneHas(draft.links(), Field.ADJACENCY_SID)) {
            sids(draft, defaults.firstNodeSid());
        }
        if (noneHas(draft.links(), Field.LOCAL_ADDRESS) && noneHas(draft.links(), Field.REMOTE_ADDRESS)) {
            addresses(draft);
        }
    }

    private static boolean noneHas(Collection<? extends Element> elements, Field field) {
        return elements.stream().noneMatch(element -> element.has(field));
    }

    private static void routerIds(Draft draft, InetAddress first) throws ImportException {
        for (var node : draft.nodes()) {
            final var name = Value.isAddress(node.id) ? node.id : node.name;
            if (Value.isAddress(name)) {
                node.addresses.put(Field.ROUTER_ID, InetAddresses.forString(name));
                draft.assumptions.count("node", "with an address as id or name: it is the router-id");
            }
        }
        if (!noneHas(draft.nodes(), Field.ROUTER_ID)) {
            return;
        }
        final var start = InetAddresses.toAddrString(first);
        var next = first;
        for (var node : draft.nodes()) {
            if (InetAddresses.isMaximum(next)) {
                throw Value.option("--first-router-id", start).refused("leaves too few addresses for the nodes");
            }
            node.addresses.put(Field.ROUTER_ID, next);
            next = InetAddresses.increment(next);
            draft.assumptions.count("node", "without a router-id: made up, from " + start + " (--first-router-id)");
        }
    }

    private static void sids(Draft draft, int firstNodeSid) throws ImportException {
        long next = firstNodeSid;
        for (var node : draft.nodes()) {
            node.put(Field.NODE_SID, label(next++, firstNodeSid));
            draft.assumptions.count("node",
                "without a node SID: made up, from " + firstNodeSid + " (--first-node-sid)");
        }
        // An adjacency SID means something only at its own node, so each node counts from the same start.
        final long start = Math.max(FIRST_ADJACENCY_SID, next);
        final var used = new HashMap<DraftNode, Integer>();
        for (var link : draft.links()) {
            link.put(Field.ADJACENCY_SID, label(start + used.merge(link.from, 1, Integer::sum) - 1, firstNodeSid));
            draft.assumptions.count("link", "without an adjacency SID: made up, from " + start + " at each node");
        }
    }

    private static long label(long label, int firstNodeSid) throws ImportException {
        if (label > Quantity.SID.max.longValue()) {
            throw Value.option("--first-node-sid", Integer.toString(firstNodeSid)).refused("leaves too few labels");
        }
        return label;
    }

    /** Each connection gets a /31. The two directions of one share it. */
    private static void addresses(Draft draft) {
        var next = FIRST_LINK_ADDRESS;
        final var links = draft.links();
        for (int i = 0; i < links.size(); i++) {
            final var link = links.get(i);
            final boolean isWayBack = i > 0 && links.get(i - 1).twoWay;
            if (i > 0 && !isWayBack) {
                next = InetAddresses.increment(InetAddresses.increment(next));
            }
            link.addresses.put(isWayBack ? Field.REMOTE_ADDRESS : Field.LOCAL_ADDRESS, next);
            link.addresses.put(isWayBack ? Field.LOCAL_ADDRESS : Field.REMOTE_ADDRESS, InetAddresses.increment(next));
            draft.assumptions.count("link", "without addresses: made up, from " + FIRST_LINK_ADDRESS.getHostAddress());
        }
    }
}
