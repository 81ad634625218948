package org.leeway.pcep.path;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds the best loop-free path of a task by label setting: it extends the most promising partial path, and discards
 * those that cannot meet a limit or that another at the same node dominates.
 *
 * <p>Only waypoints and missing SIDs can make a loop pay. So the search first allows loops; if its answer has one, it
 * guards that node against a second visit and starts again (decremental state-space relaxation).
 */
class LabelSearch {
    /** The steps charged for keeping a label, which bounds the memory of a search. */
    private static final int LABEL_STEPS = 50;

    final Network network;
    final Task task;
    final Estimates estimates;
    final Budget budget;

    private final Queue<Label> queue = new PriorityQueue<>(Label.MOST_PROMISING);
    private final Ints guarded = new Ints();
    /** At each node, the first of the labels that none dominates. */
    private final @Nullable Label[] fronts;

    LabelSearch(final Scene scene, final Task task, final Estimates estimates) {
        network = scene.network();
        budget = scene.budget();
        this.task = task;
        this.estimates = estimates;
        fronts = new Label[network.nodeCount];
    }

    /** Returns the label of the best path at the destination. */
    final Optional<Label> run() {
        var best = search();
        while (best.isPresent() && guardLoop(best.orElseThrow())) {
            restart();
            best = search();
        }
        return best;
    }

    void restart() {
        queue.clear();
        Arrays.fill(fronts, null);
    }

    /** Offers the labels that follow from one. */
    void expand(final Label label) {
        forEachStep(label, this::offer);
    }

    /** Tells whether whatever can follow the second label can follow the first, and be no worse. */
    boolean dominates(final Label one, final Label other) {
        return task.covers(one.score, other.score, task.measures.length) && (one.visited & ~other.visited) == 0
            && one.segments <= other.segments;
    }

    /** Makes a label for each link by which a path may go on within the limits. */
    final void forEachStep(final Label label, final Consumer<Label> action) {
        final var outgoing = network.outgoing;
        final int end = outgoing.start[label.node + 1];
        budget.spend((long) (end - outgoing.start[label.node]) * (label.score.length + guarded.size()));
        for (int i = outgoing.start[label.node]; i < end; i++) {
            final int link = outgoing.link[i];
            final int node = outgoing.far[i];
            final long guard = guardOf(node);
            if (node != task.source && (label.visited & guard) == 0 && task.admits(link)) {
                final var score = task.extend(label.score, link, node);
                if (estimates.allow(node, score) && (node != task.destination || task.isMetBy(score))) {
                    final var next = new Label(label, link, node, score);
                    next.visited |= guard;
                    action.accept(next);
                }
            }
        }
    }

    final void offer(final Label label) {
        fronts[label.node] = offerTo(fronts[label.node], label);
    }

    /** Queues a label unless one in the front dominates it, and returns the front as it is then. */
    final @Nullable Label offerTo(final @Nullable Label front, final Label label) {
        label.estimate = estimates.total(0, label.node, label.score);
        if (task.measures[0].isBottleneck()) {
            // Being wider than the rest of the way allows is no advantage.
            label.score[0] = label.estimate;
        }
        int compared = 0;
        for (var other = front; other != null; other = other.rival) {
            compared++;
            if (dominates(other, label)) {
                budget.spend(compared);
                return front;
            }
        }
        budget.spend(LABEL_STEPS + 2L * compared);
        var last = label;
        for (var other = front; other != null; other = other.rival) {
            other.dominated = dominates(label, other);
            if (!other.dominated) {
                last.rival = other;
                last = other;
            }
        }
        last.rival = null;
        final int lastMeasure = task.measures.length - 1;
        label.tie = lastMeasure > 0 ? estimates.total(lastMeasure, label.node, label.score) : label.segments;
        queue.add(label);
        return label;
    }

    final @Nullable Label front(final int node) {
        return fronts[node];
    }

    private Optional<Label> search() {
        budget.spend(network.nodeCount / 8);
        final var start = task.start();
        if (estimates.allow(task.source, start)) {
            offer(new Label(null, -1, task.source, start));
        }
        for (var label = queue.poll(); label != null; label = queue.poll()) {
            if (!label.dominated) {
                if (label.node == task.destination && label.anchor == null) {
                    return Optional.of(label);
                }
                estimates.sharpen(label.node, label.score);
                if (estimates.allow(label.node, label.score)) {
                    expand(label);
                }
            }
        }
        return Optional.empty();
    }

    /** Guards the node at which a path's outermost loop begins. Returns false if it has no loop. */
    private boolean guardLoop(final Label label) {
        if (label.segments == 0 && label.score.length == task.measures.length) {
            // Without waypoints and segments, a label dominates any that comes back to its node.
            return false;
        }
        final var seen = new HashSet<Integer>();
        int outermost = -1;
        for (int link : label.links()) {
            if (!seen.add(network.topology.to(link))) {
                outermost = network.topology.to(link);
            }
        }
        if (outermost < 0) {
            return false;
        }
        if (guarded.size() == Long.SIZE) {
            throw new Budget.Exhausted();
        }
        guarded.add(outermost);
        return true;
    }

    private long guardOf(final int node) {
        for (int i = 0; i < guarded.size(); i++) {
            if (guarded.get(i) == node) {
                return 1L << i;
            }
        }
        return 0;
    }
}
