package org.leeway.pcep.path;

import java.util.ArrayList;
import java.util.List;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.topology.Topology;

/**
 * Counts the nodes of an {@code include} that a path misses: those outside the longest run that it passes in order.
 *
 * <p>Progress along a path is a set of positions in the list, as the bits of a long. Its k-th lowest is the earliest
 * position at which a run of k nodes can end, as in patience sorting.
 */
final class Waypoints implements Gauge {
    /** The progress of a path that can no longer pass every node in order. No real progress skips just the first. */
    static final long LOST = -2;

    /** The nodes by index; -1 for an unknown one. */
    final int[] nodes;

    private final List<String> names = new ArrayList<>();
    private final int source;

    Waypoints(final Topology topology, final int source, final Constraint.Include include) {
        for (var name : include.nodes()) {
            if (names.isEmpty() || !names.get(names.size() - 1).equals(name)) {
                names.add(name);
            }
        }
        nodes = names.stream().mapToInt(name -> topology.nodeIndex(name).orElse(-1)).toArray();
        this.source = source;
    }

    /** Returns the progress after one more node, of a path that may miss {@code allowed} nodes. */
    long pass(final long progress, final int node, final long allowed) {
        long next = progress;
        boolean listed = false;
        for (int position = nodes.length - 1; position >= 0; position--) {
            if (nodes[position] == node) {
                listed = true;
                if (position - runBefore(next, position) <= allowed) {
                    next = next & ~Long.lowestOneBit(next >>> position << position) | 1L << position;
                }
            }
        }
        return allowed == 0 && listed && next == progress ? LOST : next;
    }

    int missed(final long progress) {
        return nodes.length - Long.bitCount(progress);
    }

    @Override
    public long valueOf(final Plan plan) {
        return missedBy(plan).size();
    }

    List<String> missedBy(final Plan plan) {
        final var visited = new Ints();
        visited.add(source);
        plan.legs().forEach(leg -> visited.addAll(leg.passed));
        final var before = new long[visited.size() + 1];
        for (int i = 0; i < visited.size(); i++) {
            before[i + 1] = pass(before[i], visited.get(i), nodes.length);
        }
        // Going backwards, each step of the longest run is the first visit that ends a run of the length still needed.
        final var missed = new ArrayList<>(names);
        int needed = Long.bitCount(before[visited.size()]);
        int end = nodes.length;
        for (int i = visited.size() - 1; i >= 0; i--) {
            for (int position = 0; position < end; position++) {
                if (nodes[position] == visited.get(i) && runBefore(before[i], position) == needed - 1) {
                    missed.remove(position);
                    needed--;
                    end = position;
                }
            }
        }
        return missed;
    }

    private static int runBefore(final long progress, final int position) {
        return Long.bitCount(progress & (1L << position) - 1);
    }
}
