package org.leeway.pcep.importer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** A topology while it is being read, in the order of the file. */
final class Draft {
    final Assumptions assumptions = new Assumptions();

    private final Map<String, DraftNode> nodes = new LinkedHashMap<>();
    private final List<DraftLink> links = new ArrayList<>();

    Collection<DraftNode> nodes() {
        return nodes.values();
    }

    List<DraftLink> links() {
        return links;
    }

    DraftNode addNode(Value id) throws ImportException {
        final var node = new DraftNode(id.line(), id.exactName());
        final var earlier = nodes.putIfAbsent(node.id, node);
        if (earlier != null) {
            throw id.refused("is a duplicate of the node on line " + earlier.line);
        }
        Limits.check(nodes.size(), Limits.NODES, "nodes", id.line());
        return node;
    }

    @Nullable DraftNode findNode(String id) {
        return nodes.get(id);
    }

    DraftNode node(Value id) throws ImportException {
        final var node = findNode(id.text());
        if (node == null) {
            throw id.refused("is an unknown node; add the node, or correct the link");
        }
        return node;
    }

    /** Adds a finished link, and its way back if it has one. */
    void addLink(DraftLink link) throws ImportException {
        if (link.from == link.to) {
            throw new ImportException(link.line, "the link leads from " + ImportException.quote(link.from.name)
                + " to itself; correct or remove it");
        }
        links.add(link);
        if (link.twoWay) {
            links.add(link.reverse());
        }
        Limits.check(links.size(), Limits.LINKS, "one-way links", link.line);
    }
}
