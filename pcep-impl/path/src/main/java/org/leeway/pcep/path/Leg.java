package org.leeway.pcep.path;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The links over which one segment carries traffic: a chain, or equal-cost branches that part and meet again. */
final class Leg {
    /** In a chain, in order. Else from the end backwards, each after all that leave the node that it enters. */
    final int[] links;
    /** The nodes after the start that all branches pass, in order. */
    final int[] passed;

    /** For each link the places of its two nodes, where place 0 is the end; both empty in a chain. */
    private final int[] tails;
    private final int[] heads;

    private Leg(final int[] links, final int[] passed, final int[] tails, final int[] heads) {
        this.links = links;
        this.passed = passed;
        this.tails = tails;
        this.heads = heads;
    }

    static Leg chain(final Network network, final int... links) {
        final var nodes = new int[links.length];
        for (int i = 0; i < links.length; i++) {
            nodes[i] = network.topology.to(links[i]);
        }
        return new Leg(links, nodes, new int[0], new int[0]);
    }

    static Leg branches(final int[] links, final int[] passed, final int[] tails, final int[] heads) {
        return new Leg(links, passed, tails, heads);
    }

    boolean isChain() {
        return tails.length == 0;
    }

    /** Returns the measure's value on the branch where it is greatest. */
    long worst(final Measure measure) {
        if (isChain()) {
            return measure.along(links);
        }
        final var toEnd = new long[links.length + 1];
        for (int i = 0; i < links.length; i++) {
            toEnd[tails[i]] = Math.max(toEnd[tails[i]],
                Measure.join(measure.isBottleneck(), toEnd[heads[i]], measure.weight(links[i])));
        }
        return toEnd[startPlace()];
    }

    /** Returns the links, in order, of the branch on which a column's sum is least. */
    int[] bestBranch(final Column column) {
        if (isChain()) {
            return links;
        }
        final var toEnd = new long[links.length + 1];
        final var next = new int[toEnd.length];
        Arrays.fill(toEnd, 1, toEnd.length, Long.MAX_VALUE);
        for (int i = 0; i < links.length; i++) {
            final long value = Measure.join(false, toEnd[heads[i]], column.weight(links[i]));
            if (value < toEnd[tails[i]]) {
                toEnd[tails[i]] = value;
                next[tails[i]] = i;
            }
        }
        return IntStream.iterate(startPlace(), place -> place != 0, place -> heads[next[place]])
            .map(place -> links[next[place]]).toArray();
    }

    /** The last link enters the node nearest to the start, so it can only come from the start. */
    private int startPlace() {
        return tails[links.length - 1];
    }
}
