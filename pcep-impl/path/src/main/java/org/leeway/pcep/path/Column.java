package org.leeway.pcep.path;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToLongFunction;

/** A measure that depends on the topology alone, so that it and the trees grown on it serve every request. */
final class Column implements Measure {
    private final long[] weights;
    private final Map<Adjacency, long[]> ordered = new ConcurrentHashMap<>(2);

    Column(final int links, final IntToLongFunction weight) {
        weights = new long[links];
        Arrays.setAll(weights, weight);
    }

    @Override
    public long weight(final int link) {
        return weights[link];
    }

    /** Returns the weights in the order in which a search reads them, which spares it a cache miss for each link. */
    long[] inOrderOf(final Adjacency adjacency) {
        return ordered.computeIfAbsent(adjacency,
            key -> Arrays.stream(key.link).mapToLong(link -> weights[link]).toArray());
    }

    /** Returns this column with the weights that it lacks taken from elsewhere. */
    Column orElse(final IntToLongFunction fallback) {
        return Arrays.stream(weights).noneMatch(weight -> weight == UNKNOWN) ? this
            : new Column(weights.length, link -> weights[link] == UNKNOWN ? fallback.applyAsLong(link) : weights[link]);
    }
}
