package org.leeway.pcep.path;

import java.util.Arrays;

/** A priority queue of nodes without boxing. A node whose key falls is added again. */
final class NodeHeap {
    private long[] keys = new long[64];
    private int[] nodes = new int[64];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    long leastKey() {
        return keys[0];
    }

    int leastNode() {
        return nodes[0];
    }

    void add(final long key, final int node) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            nodes = Arrays.copyOf(nodes, 2 * size);
        }
        rise(size++, key, node);
    }

    /** Sinks the hole to a leaf and fills it from there, which takes one comparison a level instead of two. */
    void removeLeast() {
        size--;
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            // Keys are not negative, so the sign of the difference picks the child without a branch to mispredict.
            child += (int) (keys[child + 1] - keys[child] >>> Long.SIZE - 1);
            keys[hole] = keys[child];
            nodes[hole] = nodes[child];
            hole = child;
        }
        rise(hole, keys[size], nodes[size]);
    }

    private void rise(final int from, final long key, final int node) {
        int hole = from;
        while (hole > 0 && keys[hole - 1 >> 1] > key) {
            final int parent = hole - 1 >> 1;
            keys[hole] = keys[parent];
            nodes[hole] = nodes[parent];
            hole = parent;
        }
        keys[hole] = key;
        nodes[hole] = node;
    }
}
