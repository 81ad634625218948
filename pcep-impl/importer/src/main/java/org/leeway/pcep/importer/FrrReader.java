package org.leeway.pcep.importer;

import java.math.BigDecimal;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** Reads FRRouting's TE database. It describes real routers, so what it lacks stays missing. */
final class FrrReader {
    private static final BigDecimal BITS_PER_BYTE = BigDecimal.valueOf(Byte.SIZE);

    private final Draft draft;
    private final Map<InetAddress, DraftNode> ownerOfAddress = new HashMap<>();

    FrrReader(Draft draft) {
        this.draft = draft;
    }

    void read(Json root) throws ImportException {
        final var ted = root.get("ted");
        final var vertices = live(ted.get("vertices").items());
        for (var vertex : vertices) {
            readVertex(vertex);
        }
        useRouterIdsForRepeatedNames();
        FrrSids.readNodeSids(draft, vertices, live(ted.itemsOf("subnets")));

        final var edges = live(ted.get("edges").items());
        for (var edge : edges) {
            final var owner = edge.findValue("local-vertex-id");
            final var address = address(edge, "local-address");
            if (owner != null && address != null) {
                ownerOfAddress.put(address.address(), draft.node(owner));
            }
        }
        final var edgeIds = new Unique<String>("export the database again");
        for (var edge : edges) {
            final var id = edge.get("edge-id").value();
            edgeIds.claim(id.text(), id.line(), () -> "edge-id " + ImportException.quote(id.text()));
            readEdge(edge);
        }
    }

    private List<Json> live(List<Json> entries) throws ImportException {
        final var live = new ArrayList<Json>();
        for (var entry : entries) {
            final var status = entry.findValue("status");
            if (status != null && "Delete".equals(status.text())) {
                draft.assumptions.count("record", "that the router is deleting: left out");
            } else {
                live.add(entry);
            }
        }
        return live;
    }

    private void readVertex(Json vertex) throws ImportException {
        final var node = draft.addNode(vertex.get("vertex-id").value());
        node.setIfPresent(Field.ROUTER_ID, vertex.findValue("router-id", "router-id-v6"));
        final var name = vertex.findValue("name");
        node.name = name == null || name.trimmed().isEmpty() ? Naming.byRouterId(node) : name.name();
    }

    private void useRouterIdsForRepeatedNames() {
        final var uses = draft.nodes().stream().collect(Collectors.groupingBy(node -> node.name));
        for (var node : draft.nodes()) {
            if (uses.getOrDefault(node.name, List.of()).size() > 1) {
                node.name = Naming.byRouterId(node);
                draft.assumptions.count("node", "with a repeated host name: named by router-id");
            }
        }
    }

    private void readEdge(Json edge) throws ImportException {
        final var from = end(edge, "local");
        final var to = end(edge, "remote");
        if (from == null || to == null) {
            draft.assumptions.count("link", "with an end that the router does not know: left out");
            return;
        }
        final var link = new DraftLink(edge.line(), from, to);
        final var attributes = edge.get("edge-attributes");
        link.setIfPresent(Field.LOCAL_ADDRESS, address(edge, "local-address"));
        link.setIfPresent(Field.REMOTE_ADDRESS, address(edge, "remote-address"));
        link.setIfPresent(Field.IGP_METRIC, edge.findValue("metric"));
        link.setIfPresent(Field.TE_METRIC, attributes.findValue("te-metric"));
        link.setIfPresent(Field.DELAY, attributes.findValue("delay"));
        link.setIfPresent(Field.DELAY_VARIATION, attributes.findValue("jitter"));
        link.setIfPresent(Field.LOSS, attributes.findValue("loss"));
        link.setIfPresent(Field.ADMIN_GROUP, attributes.findValue("admin-group"));
        for (var group : attributes.itemsOf("srlgs")) {
            link.setIfPresent(Field.SRLG, group.get("srlg").value());
        }
        readBandwidth(link, attributes);
        FrrSids.readAdjacencySid(link, edge);
        draft.addLink(link);
    }

    /** The router omits a vertex that it has not tied to the edge yet; the address may still tell. */
    private @Nullable DraftNode end(Json edge, String side) throws ImportException {
        final var id = edge.findValue(side + "-vertex-id");
        if (id != null) {
            return draft.node(id);
        }
        final var address = address(edge, side + "-address");
        return address == null ? null : ownerOfAddress.get(address.address());
    }

    private static @Nullable Value address(Json edge, String name) throws ImportException {
        return edge.get("edge-attributes").findValue(name, name + "-v6");
    }

    /** Unreserved bandwidth would count twice the LSPs that Leeway accounts for itself. */
    private void readBandwidth(DraftLink link, Json attributes) throws ImportException {
        final var bytes = attributes.findValue("max-resv-link-bandwidth", "max-link-bandwidth");
        if (bytes != null) {
            final var bits = Numbers.inModelUnits().read(bytes, Quantity.BANDWIDTH, "").multiply(BITS_PER_BYTE);
            link.setIfPresent(Field.BANDWIDTH, new Value(bytes.label() + " in bit/s", bits.toString(), bytes.line()));
            draft.assumptions.count("link", "with bandwidth from " + bytes.label() + ", read as bytes a second");
        }
    }
}
