package org.leeway.pcep.mdsal.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Hands out one node for equal values. LSPs are alike, and their subtrees are most of what they cost in memory. */
final class Shared<K, V> {
    private static final int MAX_VALUES = 16_384;

    private final Map<K, V> nodes = new ConcurrentHashMap<>();
    private final Function<K, V> build;

    Shared(final Function<K, V> build) {
        this.build = build;
    }

    V of(final K value) {
        final var known = nodes.get(value);
        if (known != null) {
            return known;
        }
        // Starting afresh costs one more copy of each value, and spares a hit all bookkeeping.
        if (nodes.size() >= MAX_VALUES) {
            nodes.clear();
        }
        return nodes.computeIfAbsent(value, build);
    }
}
