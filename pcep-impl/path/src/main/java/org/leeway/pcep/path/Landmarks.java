package org.leeway.pcep.path;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The distances of every node from and to a few far-flung ones. By the triangle inequality they bound any distance from
 * below, also when links are left out, which lets a tree grow towards one node instead of in all directions.
 */
final class Landmarks {
    private static final int COUNT = 8;
    private static final int WIDTH = 2 * COUNT;
    /** Stands for any greater distance, so that differences cannot overflow. */
    static final long FAR = 1L << 61;

    /** For each node and landmark, the distance from it and the negated distance to it: both grow along a path. */
    private final long[] table;

    Landmarks(final Network network, final Column column) {
        final int nodes = network.nodeCount;
        table = new long[nodes * WIDTH];
        final var start = network.outgoing.start;
        final var hub = Tree.complete(network.outgoing, column, greatest(nodes, node -> start[node + 1] - start[node]));
        final var nearest = new long[nodes];
        Arrays.setAll(nearest, node -> hub.atLeast(node) < FAR ? hub.atLeast(node) : -1);
        for (int i = 0; i < COUNT; i++) {
            final int landmark = greatest(nodes, node -> nearest[node]);
            final var from = Tree.complete(network.outgoing, column, landmark);
            final var to = Tree.complete(network.incoming, column, landmark);
            for (int node = 0; node < nodes; node++) {
                table[node * WIDTH + 2 * i] = Math.min(FAR, from.atLeast(node));
                table[node * WIDTH + 2 * i + 1] = -Math.min(FAR, to.atLeast(node));
                nearest[node] = Math.min(nearest[node], from.atLeast(node));
            }
        }
    }

    /** Returns a lower bound on the distance from one node to another. */
    long between(final int from, final int to) {
        long bound = 0;
        for (int i = 0; i < WIDTH; i++) {
            final long gain = table[to * WIDTH + i] - table[from * WIDTH + i] - bound;
            // The greater of the two, without a branch to mispredict.
            bound += gain & ~(gain >> Long.SIZE - 1);
        }
        return bound;
    }

    private static int greatest(final int nodes, final IntToLongFunction value) {
        return IntStream.range(0, nodes)
            .reduce(0, (best, node) -> value.applyAsLong(node) > value.applyAsLong(best) ? node : best);
    }
}
