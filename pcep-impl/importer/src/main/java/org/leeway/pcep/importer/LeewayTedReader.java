package org.leeway.pcep.importer;

import java.util.Set;

/** Reads the leeway-ted module's own JSON. The model is fixed, so a member that it lacks is a mistake. */
final class LeewayTedReader {
    static final String CONTAINER = "leeway-ted:ted";

    private final Draft draft;

    LeewayTedReader(Draft draft) {
        this.draft = draft;
    }

    void read(Json root) throws ImportException {
        final var ted = root.get(root.find("ted") == null ? CONTAINER : "ted");
        for (var member : ted.members().values()) {
            if (!Set.of("node", "link").contains(member.label())) {
                throw unknown(member);
            }
        }
        for (var node : ted.itemsOf("node")) {
            readLeaves(draft.addNode(node.get("name").value()), node, Set.of("name"));
        }
        for (var json : ted.itemsOf("link")) {
            final var link = new DraftLink(json.line(), draft.node(json.get("from").value()),
                draft.node(json.get("to").value()));
            link.name = json.get("name").value().exactName();
            readLeaves(link, json, Set.of("name", "from", "to"));
            draft.addLink(link);
        }
    }

    private static void readLeaves(Element element, Json json, Set<String> handled) throws ImportException {
        for (var member : json.members().values()) {
            if (handled.contains(member.label())) {
                continue;
            }
            final var field = Field.spelled(member.label());
            if (field == null || field == Field.LENGTH || !field.leaf.equals(member.label())
                    || field.isOfNode() != element instanceof DraftNode) {
                throw unknown(member);
            }
            if (field == Field.SRLG) {
                for (var group : member.items()) {
                    element.setIfPresent(field, group.value());
                }
            } else {
                element.setIfPresent(field, member.value());
            }
        }
    }

    private static ImportException unknown(Json member) {
        return new ImportException(member.line(), "leeway-ted has no member " + ImportException.quote(member.label())
            + " here; correct or remove it");
    }
}
