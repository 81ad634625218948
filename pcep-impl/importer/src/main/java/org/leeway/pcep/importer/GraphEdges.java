package org.leeway.pcep.importer;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Adds the edges of a graph file to a draft, under the rules that GraphML and node-link JSON share. */
final class GraphEdges {
    private final Draft draft;
    private final Unique<List<Object>> seen;

    GraphEdges(Draft draft, String duplicateFix) {
        this.draft = draft;
        seen = new Unique<>(duplicateFix);
    }

    /** Adds an edge. Its key tells it from parallel edges; null allows any number of them. */
    void add(DraftLink link, @Nullable String key) throws ImportException {
        if (link.from == link.to) {
            draft.assumptions.count("edge", "from a node to itself: left out");
            return;
        }
        if (key != null) {
            seen.claim(List.of(link.ends(), key), link.line,
                () -> "edge from " + ImportException.quote(link.from.id) + " to " + ImportException.quote(link.to.id));
        }
        if (link.twoWay) {
            draft.assumptions.count("undirected edge", "read as a link in each direction");
        }
        draft.addLink(link);
    }
}
