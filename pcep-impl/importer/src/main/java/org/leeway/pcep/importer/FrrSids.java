package org.leeway.pcep.importer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;

/** Finds the labels in FRRouting's TE database. The flags are those of RFC 8665 (OSPF) and RFC 8667 (IS-IS). */
final class FrrSids {
    private static final String SEGMENT_ROUTING = "segment-routing";
    /** In both protocols: the prefix SID is a label of local meaning, not an index. */
    private static final int PREFIX_VALUE = 0x08;
    private static final int OSPF_BACKUP = 0x80;
    private static final int OSPF_VALUE = 0x40;
    private static final int ISIS_IPV6 = 0x80;
    private static final int ISIS_BACKUP = 0x40;
    private static final int ISIS_VALUE = 0x20;

    private FrrSids() {
    }

    /** A node's SID is the index on its router-id's host prefix, counted from the start of the global block. */
    static void readNodeSids(Draft draft, List<Json> vertices, List<Json> subnets) throws ImportException {
        final var starts = new HashSet<Long>();
        long size = Long.MAX_VALUE;
        for (var vertex : vertices) {
            final var block = vertex.find(SEGMENT_ROUTING);
            if (block != null) {
                starts.add(number(block, "srgb-lower"));
                size = Math.min(size, number(block, "srgb-size"));
            }
        }
        if (starts.size() > 1) {
            draft.assumptions.note("node SIDs left out: the routers' SRGBs start at different labels, so no label"
                + " leads to a node from everywhere");
        }
        if (starts.size() != 1) {
            return;
        }
        final long start = starts.iterator().next();
        final var byPrefix = new HashMap<String, DraftNode>();
        for (var node : draft.nodes()) {
            final var routerId = node.addresses.get(Field.ROUTER_ID);
            if (routerId != null) {
                byPrefix.put(Naming.byRouterId(node) + "/" + routerId.getAddress().length * Byte.SIZE, node);
            }
        }
        for (var subnet : subnets) {
            final var sid = subnet.find(SEGMENT_ROUTING);
            final var node = byPrefix.get(subnet.get("subnet-id").value().text());
            if (sid != null && node != null && number(sid, "algo") == 0 && (number(sid, "flags") & PREFIX_VALUE) == 0
                    && number(sid, "pref-sid") < size) {
                node.setIfPresent(Field.NODE_SID,
                    new Value("srgb-lower + pref-sid", Long.toString(start + number(sid, "pref-sid")), sid.line()));
            }
        }
    }

    /** Takes the SID that is a label, is not for backup, and is of the link's address family. */
    static void readAdjacencySid(DraftLink link, Json edge) throws ImportException {
        final var local = link.addresses.get(Field.LOCAL_ADDRESS);
        final int family = local != null && local.getAddress().length > Integer.BYTES ? ISIS_IPV6 : 0;
        for (var sid : edge.itemsOf(SEGMENT_ROUTING)) {
            final long flags = number(sid, "flags");
            if (edge.get("origin").value().text().startsWith("ISIS")
                    ? (flags & (ISIS_IPV6 | ISIS_BACKUP | ISIS_VALUE)) == (family | ISIS_VALUE)
                    : (flags & (OSPF_BACKUP | OSPF_VALUE)) == OSPF_VALUE) {
                link.setIfPresent(Field.ADJACENCY_SID, sid.get("adj-sid").value());
                return;
            }
        }
    }

    private static long number(Json json, String name) throws ImportException {
        return Numbers.inModelUnits().whole(json.get(name).value(), Quantity.UINT32);
    }
}
