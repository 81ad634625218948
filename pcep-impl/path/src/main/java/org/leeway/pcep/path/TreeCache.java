package org.leeway.pcep.path;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Complete trees on the whole network, shared by all requests. It holds at most 64 MB of them. */
final class TreeCache {
    private static final int MAX_DISTANCES = 8 << 20;

    private final Map<Key, Tree> trees = new ConcurrentHashMap<>();
    private final int nodes;

    TreeCache(final int nodes) {
        this.nodes = nodes;
    }

    Tree get(final Adjacency adjacency, final Column column, final int root) {
        final var key = new Key(adjacency, column, root);
        var tree = trees.get(key);
        if (tree == null) {
            tree = Tree.complete(adjacency, column, root);
            if (trees.size() >= MAX_DISTANCES / nodes) {
                trees.clear();
            }
            trees.put(key, tree);
        }
        return tree;
    }

    private record Key(Adjacency adjacency, Column column, int root) {
    }
}
