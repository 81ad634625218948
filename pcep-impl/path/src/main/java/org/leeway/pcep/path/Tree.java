package org.leeway.pcep.path;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.eclipse.jdt.annotation.Nullable;

/** The distances between one node and the others, by A* search. It grows only as far as it is asked to. */
final class Tree {
    static final long UNREACHED = Long.MAX_VALUE;
    /** Lets a tree grow evenly in all directions. */
    static final IntToLongFunction NO_AIM = node -> 0;

    private final long[] distance;
    private @Nullable Growth growth;
    /** A node's distance is final if that and its estimate together are no more than this. */
    private long radius;

    /**
     * Starts a tree.
     *
     * @param aim estimates the distance between a node and the one of most interest; across a link it must not fall
     *     by more than the link's weight
     */
    Tree(final Adjacency adjacency, final Measure measure, final int root, final IntToLongFunction aim,
            final IntPredicate admits, final Budget budget) {
        distance = new long[adjacency.start.length - 1];
        budget.spend(distance.length / 2);
        Arrays.fill(distance, UNREACHED);
        distance[root] = 0;
        radius = aim.applyAsLong(root);
        final var heap = new NodeHeap();
        heap.add(radius, root);
        growth = new Growth(adjacency, measure, measure instanceof Column column ? column.inOrderOf(adjacency) : null,
            aim, admits, heap, budget);
    }

    /** Returns a tree over all links, fully grown. It never changes, so threads may share it. */
    static Tree complete(final Adjacency adjacency, final Column column, final int root) {
        final var tree = new Tree(adjacency, column, root, NO_AIM, link -> true, Budget.unlimited());
        tree.growTo(Gauge.UNKNOWN);
        return tree;
    }

    /** Returns a lower bound on a node's distance, from what is known so far. */
    long atLeast(final int node) {
        final var state = growth;
        return state == null ? distance[node]
            : Math.min(distance[node], Math.max(0, radius - state.aim.applyAsLong(node)));
    }

    /** Returns a node's distance, or, if that is more than {@code max}, a lower bound that is more too. */
    long distance(final int node, final long max) {
        approach(node, max, Integer.MAX_VALUE);
        return atLeast(node);
    }

    /** Grows by at most so many nodes, while a node's distance is not known and may be within {@code max}. */
    void approach(final int node, final long max, final int nodes) {
        final var state = growth;
        if (state != null) {
            final long estimate = state.aim.applyAsLong(node);
            for (int i = 0; i < nodes && growth != null && distance[node] > radius - estimate
                    && radius - estimate <= max; i++) {
                settleNext(state);
            }
        }
    }

    /** Makes {@link #atLeast} exact on all shortest paths to a node that has been reached. */
    void coverPathsTo(final int node) {
        final var state = growth;
        if (state != null) {
            growTo(Measure.join(false, distance[node], state.aim.applyAsLong(node)));
        }
    }

    private void growTo(final long max) {
        for (var state = growth; state != null && radius <= max; state = growth) {
            settleNext(state);
        }
    }

    private void settleNext(final Growth state) {
        final var heap = state.heap;
        final int node = heap.leastNode();
        final boolean current = Measure.join(false, distance[node], state.aim.applyAsLong(node)) == radius;
        state.budget.spend(current ? 1 + state.adjacency.start[node + 1] - state.adjacency.start[node] : 1);
        heap.removeLeast();
        if (current) {
            relax(state, node);
        }
        if (heap.isEmpty()) {
            growth = null;
        } else {
            radius = heap.leastKey();
        }
    }

    private void relax(final Growth state, final int node) {
        final var adjacency = state.adjacency;
        final var weights = state.weights;
        final boolean bottleneck = weights == null && state.measure.isBottleneck();
        final long base = distance[node];
        for (int i = adjacency.start[node], end = adjacency.start[node + 1]; i < end; i++) {
            final int far = adjacency.far[i];
            final long value = Measure.join(bottleneck, base,
                weights != null ? weights[i] : state.measure.weight(adjacency.link[i]));
            if (value < distance[far] && state.admits.test(adjacency.link[i])) {
                distance[far] = value;
                state.heap.add(Measure.join(false, value, state.aim.applyAsLong(far)), far);
            }
        }
    }

    private record Growth(Adjacency adjacency, Measure measure, long @Nullable [] weights, IntToLongFunction aim,
            IntPredicate admits, NodeHeap heap, Budget budget) {
    }
}
