package org.leeway.pcep.importer;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads GraphML, with the Internet Topology Zoo's ways to state a link's speed. */
final class GraphMlReader {
    private static final Set<String> OF_NODE = Set.of("id", "label", "name");
    private static final Set<String> OF_EDGE =
        Set.of("id", "key", "LinkSpeedRaw", "LinkSpeed", "LinkSpeedUnits", "LinkType", "LinkLabel");
    private static final Pattern OPTICAL = Pattern.compile("(OC|STM)-?([1-9]\\d{0,2})c?");
    private static final long OC_1_RATE = 51_840_000;
    private static final long STM_1_RATE = 3 * OC_1_RATE;

    private final Draft draft;
    private final Attributes attributes;

    GraphMlReader(Draft draft) {
        this.draft = draft;
        attributes = new Attributes(draft.assumptions);
    }

    void read(String text) throws ImportException {
        final var graph = GraphMlParser.parse(text);
        for (var parsed : graph.nodes) {
            final var node = draft.addNode(parsed.id());
            final var label = parsed.data().getOrDefault("label", parsed.data().getOrDefault("name", parsed.id()));
            if (!label.trimmed().isEmpty()) {
                node.name = label.name();
            }
            applyOthers(node, parsed.data(), OF_NODE);
        }

        final var edges = new GraphEdges(draft, "remove it, or give each parallel edge its own \"key\"");
        for (var edge : graph.edges) {
            final var link = new DraftLink(edge.source().line(), draft.node(edge.source()), draft.node(edge.target()));
            link.twoWay = !edge.directed();
            applyOthers(link, edge.data(), OF_EDGE);
            if (!link.has(Field.BANDWIDTH)) {
                readSpeed(link, edge.data());
            }
            final var key = edge.data().get("key");
            edges.add(link, key == null ? null : key.trimmed());
        }
        attributes.reportUnused();
    }

    private void applyOthers(Element element, Map<String, Value> data, Set<String> handled) throws ImportException {
        for (var value : data.values()) {
            if (!handled.contains(value.label())) {
                attributes.apply(element, value);
            }
        }
    }

    private void readSpeed(DraftLink link, Map<String, Value> data) throws ImportException {
        final var raw = data.get("LinkSpeedRaw");
        if (raw != null && !raw.isAbsent()) {
            link.setIfPresent(Field.BANDWIDTH, raw);
            return;
        }
        final var speed = data.get("LinkSpeed");
        final var units = data.get("LinkSpeedUnits");
        if (speed != null && units != null && !speed.isAbsent()) {
            link.set(new Heading(Field.BANDWIDTH, units.trimmed()), speed, Numbers.inModelUnits());
            return;
        }
        for (var name : List.of("LinkType", "LinkLabel")) {
            final var value = data.get(name);
            final var optical = OPTICAL.matcher(value == null ? "" : value.trimmed());
            if (optical.matches()) {
                link.put(Field.BANDWIDTH,
                    Long.parseLong(optical.group(2)) * ("OC".equals(optical.group(1)) ? OC_1_RATE : STM_1_RATE));
                draft.assumptions.count("edge", "with a SONET or SDH type but no speed: the type's line rate");
                return;
            }
        }
    }
}
