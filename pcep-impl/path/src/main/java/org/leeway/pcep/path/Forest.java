package org.leeway.pcep.path;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;

/** The trees that one member's searches have grown towards their stops, kept while the same links are admitted. */
final class Forest {
    private final Map<Key, Tree> trees = new HashMap<>();
    private final Scene scene;
    private List<Limit> filters = List.of();

    Forest(final Scene scene) {
        this.scene = scene;
    }

    /** Returns the distances to a stop, grown first towards the stop before it. */
    Tree towards(final int node, final int previous, final Measure measure, final Task task) {
        final var network = scene.network();
        if (task.filters.isEmpty() && measure instanceof Column column && network.small) {
            return network.trees.get(network.incoming, column, node);
        }
        if (!filters.equals(task.filters)) {
            filters = task.filters;
            trees.clear();
        }
        return trees.computeIfAbsent(new Key(node, measure),
            key -> new Tree(network.incoming, measure, node, aim(previous, measure), task::admits, scene.budget()));
    }

    private IntToLongFunction aim(final int previous, final Measure measure) {
        final var network = scene.network();
        if (!(measure instanceof Column column)) {
            return Tree.NO_AIM;
        }
        if (network.small) {
            final var unfiltered = network.trees.get(network.outgoing, column, previous);
            return node -> Math.min(Landmarks.FAR, unfiltered.atLeast(node));
        }
        final var landmarks = network.landmarks(column);
        return node -> landmarks.between(previous, node);
    }

    private record Key(int node, Measure measure) {
    }
}
