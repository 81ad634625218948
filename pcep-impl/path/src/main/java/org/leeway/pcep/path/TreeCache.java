package org.leeway.pcep.path;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Complete trees on the whole network, shared by all requests. It holds at most 64 MB of them. */
final class TreeCache {
    private static final int MAX_DISTANCES = 8 << 20;
    /** Beyond this, a tree is seldom used twice, and a search is better off growing only the part that it needs. */
    private static final int MAX_NODES_FOR_SEARCH = 2048;

    private final Map<Key, Tree> trees = new ConcurrentHashMap<>();
    private final int nodes;

    TreeCache(final int nodes) {
        this.nodes = nodes;
    }

    boolean suitsSearch() {
        return nodes <= MAX_NODES_FOR_SEARCH;
    }

    Tree get(final Adjacency adjacency, final Column column, final int root) {
        final var key = new Key(adjacency, column, root);
        var tree = trees.get(key);
        if (tree == null) {
            tree = new Tree(adjacency, column, root, link -> true, Budget.unlimited()).complete();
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
