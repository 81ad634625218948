package org.leeway.pcep.path;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The enabled links at each node, in one direction, as compressed sparse rows. */
final class Adjacency {
    /** A node's links are at the positions from its entry up to the next node's. */
    final int[] start;
    final int[] link;
    /** The node at the other end. */
    final int[] far;

    Adjacency(final int nodes, final int[] links, final IntUnaryOperator nearEnd, final IntUnaryOperator farEnd) {
        start = new int[nodes + 1];
        for (int each : links) {
            start[nearEnd.applyAsInt(each) + 1]++;
        }
        for (int i = 0; i < nodes; i++) {
            start[i + 1] += start[i];
        }
        link = new int[links.length];
        far = new int[links.length];
        final var next = start.clone();
        for (int each : links) {
            final int position = next[nearEnd.applyAsInt(each)]++;
            link[position] = each;
            far[position] = farEnd.applyAsInt(each);
        }
    }

    IntStream linksAt(final int node) {
        return Arrays.stream(link, start[node], start[node + 1]);
    }
}
