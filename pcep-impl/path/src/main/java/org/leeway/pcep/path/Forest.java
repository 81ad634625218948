package org.leeway.pcep.path;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The trees that one member's searches have grown towards their stops, kept while the same links are admitted. */
final class Forest {
    private final Map<Key, Tree> trees = new HashMap<>();
    private final Scene scene;
    private List<Limit> filters = List.of();

    Forest(final Scene scene) {
        this.scene = scene;
    }

    Tree towards(final int node, final Measure measure, final Task task) {
        final var network = scene.network();
        if (task.filters.isEmpty() && measure instanceof Column column && network.trees.suitsSearch()) {
            return network.trees.get(network.incoming, column, node);
        }
        if (!filters.equals(task.filters)) {
            filters = task.filters;
            trees.clear();
        }
        return trees.computeIfAbsent(new Key(node, measure),
            key -> new Tree(network.incoming, measure, node, task::admits, scene.budget()));
    }

    private record Key(int node, Measure measure) {
    }
}
