package org.leeway.pcep.path;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.topology.Topology;

/**
 * Suurballe's algorithm: a shortest path for one pair of ends, then one for the other that may undo parts of the first.
 * Sharing is allowed here, but ranks before any cost. Each node is split into an entry and an exit, so that passing it
 * can be shared or undone like a link.
 */
final class Suurballe {
    private static final int ARC_STEPS = 4;

    private final Queue<Step> queue = new PriorityQueue<>(
        Comparator.comparingInt(Step::shared).thenComparingLong(Step::cost));
    private final BitSet settled = new BitSet();
    /** The first path's link into each of its nodes. */
    private final Map<Integer, Integer> firstInto = new HashMap<>();
    private final Scene scene;
    private final Topology topology;
    private final Column costs;
    private final IntPredicate admits;
    private final Usage first;
    private final Usage second;
    private final boolean nodeDisjoint;
    private final Tree tree;
    private final long firstCost;

    /**
     * A flow of two units.
     *
     * @param shared no two paths share fewer links, or nodes and last links; {@link Long#MAX_VALUE} if there are none
     * @param cost nor do any that share so few cost less
     * @param units how many units each link carries
     */
    record Flow(long shared, long cost, Map<Integer, Integer> units) {
    }

    Suurballe(final Scene scene, final Column costs, final IntPredicate admits, final Usage first, final Usage second,
            final boolean nodeDisjoint) {
        this.scene = scene;
        this.costs = costs;
        this.admits = admits;
        this.first = first;
        this.second = second;
        this.nodeDisjoint = nodeDisjoint;
        topology = scene.network().topology;
        tree = new Tree(scene.network().incoming, costs, first.destination(), Tree.NO_AIM, admits,
            scene.budget());
        firstCost = tree.distance(first.source(), Gauge.UNKNOWN);
    }

    Flow solve() {
        final var units = new HashMap<Integer, Integer>();
        // With nothing to undo yet, the same search finds the first path.
        final var firstPath = search(first);
        for (var step = firstPath; step != null; step = step.previous) {
            if (step.link >= 0) {
                firstInto.put(step.node, step.link);
                units.put(step.link, 1);
            }
        }
        final var secondPath = firstPath == null ? null : search(second);
        if (secondPath == null) {
            return new Flow(Long.MAX_VALUE, 0, Map.of());
        }
        for (var step = secondPath; step != null; step = step.previous) {
            if (step.link >= 0) {
                units.merge(step.link, step.atExit ? -1 : 1, Integer::sum);
            }
        }
        return new Flow(secondPath.shared,
            units.entrySet().stream().mapToLong(unit -> unit.getValue() * costs.weight(unit.getKey())).sum(), units);
    }

    private @Nullable Step search(final Usage ends) {
        queue.clear();
        settled.clear();
        queue.add(new Step(null, -1, ends.source(), true, 0, 0));
        for (var step = queue.poll(); step != null; step = queue.poll()) {
            if (step.node == ends.destination() && !step.atExit) {
                return step;
            }
            if (!isSettled(step.node, step.atExit)) {
                settled.set(2 * step.node + (step.atExit ? 1 : 0));
                if (step.atExit) {
                    leaveExit(step);
                } else {
                    leaveEntry(step);
                }
            }
        }
        return null;
    }

    private void leaveEntry(final Step step) {
        final var undone = firstInto.get(step.node);
        add(step, -1, step.node, true, undone != null && countsAsNode(step.node), 0);
        if (undone != null) {
            add(step, undone, topology.from(undone), true, false, 0);
        }
    }

    private void leaveExit(final Step step) {
        if (firstInto.containsKey(step.node) && step.node != first.destination()) {
            add(step, -1, step.node, false, false, 0);
        }
        scene.network().outgoing.linksAt(step.node).filter(admits).forEach(link -> {
            final int node = topology.to(link);
            add(step, link, node, false, firstInto.getOrDefault(node, -1) == link && !countsAsNode(node),
                costs.weight(link) + potential(node) - potential(step.node));
        });
    }

    private void add(final Step from, final int link, final int node, final boolean atExit, final boolean shares,
            final long cost) {
        scene.budget().spend(ARC_STEPS);
        if (!isSettled(node, atExit)) {
            queue.add(new Step(from, link, node, atExit, from.shared + (shares ? 1 : 0), from.cost + cost));
        }
    }

    private boolean isSettled(final int node, final boolean atExit) {
        return settled.get(2 * node + (atExit ? 1 : 0));
    }

    private boolean countsAsNode(final int node) {
        return nodeDisjoint && !first.endsAt(node) && !second.endsAt(node);
    }

    /** Makes the first path's links cost nothing in either direction, and no link less than that. */
    private long potential(final int node) {
        return Math.min(tree.atLeast(node), firstCost);
    }

    /** Arrival at a node's entry or exit. A link that arrives at an exit is undone. */
    private record Step(@Nullable Step previous, int link, int node, boolean atExit, int shared, long cost) {
    }
}
