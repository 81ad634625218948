package org.leeway.pcep.importer;

import java.util.Set;

/** Reads node-link JSON, as NetworkX, TopoHub and D3 write it. */
final class NodeLinkReader {
    private final Draft draft;
    private final Attributes attributes;

    NodeLinkReader(Draft draft) {
        this.draft = draft;
        attributes = new Attributes(draft.assumptions);
    }

    void read(Json root) throws ImportException {
        final var nodes = root.get("nodes").items();
        boolean onGlobe = true;
        for (var node : nodes) {
            onGlobe &= isOnGlobe(node);
        }
        for (int i = 0; i < nodes.size(); i++) {
            readNode(nodes.get(i), i, onGlobe);
        }

        if (root.find("edges") != null && root.find("links") != null) {
            throw new ImportException(root.get("links").line(), "the file has both \"edges\" and \"links\"; keep one");
        }
        final var directed = root.findValue("directed");
        final var multigraph = root.findValue("multigraph");
        final var edges = new GraphEdges(draft,
            "remove it, or for parallel edges set \"multigraph\": true and give each its own \"key\"");
        for (var edge : root.get(root.find("edges") == null ? "links" : "edges").items()) {
            final var link = new DraftLink(edge.line(), draft.node(edge.get("source").value()),
                draft.node(edge.get("target").value()));
            link.twoWay = directed == null || !directed.truth();
            applyOthers(link, edge, Set.of("source", "target", "key"));
            if (multigraph != null && multigraph.truth()) {
                final var key = edge.findValue("key");
                edges.add(link, key == null ? null : key.text());
            } else {
                edges.add(link, link.name);
            }
        }
        attributes.reportUnused();
    }

    private void readNode(Json json, int index, boolean onGlobe) throws ImportException {
        // Where nodes have no id, D3's links refer to them by position.
        final var id = json.findValue("id");
        final var node = draft.addNode(id == null ? new Value("node", Integer.toString(index), json.line()) : id);
        final var name = json.findValue("name", "label", "id");
        if (name != null && !name.trimmed().isEmpty()) {
            node.name = name.name();
        }
        applyOthers(node, json, Set.of("id", "name", "label", "pos"));

        final var position = json.itemsOf("pos");
        if (position.isEmpty() || node.has(Field.LATITUDE)) {
            return;
        }
        if (onGlobe) {
            node.setIfPresent(Field.LONGITUDE, position.get(0).value());
            node.setIfPresent(Field.LATITUDE, position.get(1).value());
            draft.assumptions.note("\"pos\" read as [longitude, latitude]");
        } else {
            draft.assumptions.note("\"pos\" not used: not every one is a [longitude, latitude]");
        }
    }

    /** Generated graphs use "pos" for a place on a plane. */
    private static boolean isOnGlobe(Json node) throws ImportException {
        final var position = node.itemsOf("pos");
        return position.isEmpty() || position.size() == 2
            && isWithin(position.get(0), Quantity.LONGITUDE) && isWithin(position.get(1), Quantity.LATITUDE);
    }

    private static boolean isWithin(Json number, Quantity quantity) {
        try {
            Numbers.inModelUnits().read(number.value(), quantity, "");
            return true;
        } catch (ImportException e) {
            return false;
        }
    }

    private void applyOthers(Element element, Json json, Set<String> handled) throws ImportException {
        for (var member : json.members().values()) {
            if (handled.contains(member.label())) {
                continue;
            }
            if (member instanceof Json.Scalar) {
                attributes.apply(element, member.value());
            } else if (member instanceof Json.Array && Field.spelled(member.label()) == Field.SRLG) {
                for (var group : member.items()) {
                    attributes.apply(element, group.value());
                }
            } else {
                attributes.skip(member.label());
            }
        }
    }
}
