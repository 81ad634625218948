package org.leeway.pcep.path;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;

/** The distances between one node and the others: Dijkstra's algorithm, run only as far as it is asked to. */
final class Tree {
    static final long UNREACHED = Long.MAX_VALUE;

    private final long[] distance;
    private @Nullable Growth growth;
    /** Every distance up to this one is final, and no other is less. */
    private long radius;

    Tree(final Adjacency adjacency, final Measure measure, final int root, final IntPredicate admits,
            final Budget budget) {
        distance = new long[adjacency.start.length - 1];
        budget.spend(distance.length / 2);
        Arrays.fill(distance, UNREACHED);
        distance[root] = 0;
        growth = new Growth(adjacency, measure, measure instanceof Column column ? column.inOrderOf(adjacency) : null,
            admits, new NodeHeap(), budget);
        growth.heap.add(0, root);
    }

    /** Grows the whole tree. It never changes after that, so threads may share it. */
    Tree complete() {
        cover(Gauge.UNKNOWN);
        return this;
    }

    /** Returns a lower bound on a node's distance, from what is known so far. */
    long atLeast(final int node) {
        return Math.min(distance[node], radius);
    }

    /** Returns a node's distance, or, if that is more than {@code max}, a lower bound that is more too. */
    long distance(final int node, final long max) {
        while (distance[node] > radius && radius <= max) {
            settleNext();
        }
        return atLeast(node);
    }

    /** Makes {@link #atLeast} exact for all nodes within a distance, and greater than that for the others. */
    void cover(final long max) {
        while (radius <= max) {
            settleNext();
        }
    }

    private void settleNext() {
        final var state = requireNonNull(growth);
        final var heap = state.heap;
        final int node = heap.leastNode();
        final boolean current = distance[node] == radius;
        state.budget.spend(current ? 1 + state.adjacency.start[node + 1] - state.adjacency.start[node] : 1);
        heap.removeLeast();
        if (current) {
            relax(state, node);
        }
        if (heap.isEmpty()) {
            radius = UNREACHED;
            growth = null;
        } else {
            radius = heap.leastKey();
        }
    }

    private void relax(final Growth state, final int node) {
        final var adjacency = state.adjacency;
        final var weights = state.weights;
        final boolean bottleneck = weights == null && state.measure.isBottleneck();
        for (int i = adjacency.start[node], end = adjacency.start[node + 1]; i < end; i++) {
            final int far = adjacency.far[i];
            final long value = Measure.join(bottleneck, radius,
                weights != null ? weights[i] : state.measure.weight(adjacency.link[i]));
            if (value < distance[far] && state.admits.test(adjacency.link[i])) {
                distance[far] = value;
                state.heap.add(value, far);
            }
        }
    }

    private record Growth(Adjacency adjacency, Measure measure, long @Nullable [] weights, IntPredicate admits,
            NodeHeap heap, Budget budget) {
    }
}
