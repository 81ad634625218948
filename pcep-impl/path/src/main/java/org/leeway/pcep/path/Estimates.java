package org.leeway.pcep.path;

import java.util.Optional;

/** Lower bounds on what a partial path will have come to at the destination, for each measure of a task. */
final class Estimates {
    private static final int NODES_PER_LABEL = 8;

    private final Task task;
    /** By measure and stage: the tree towards the next stop, and the least from there through the other stops. */
    private final Tree[][] trees;
    private final long[][] beyond;
    private final long[] maxima;

    private Estimates(final Task task, final int stages) {
        this.task = task;
        trees = new Tree[task.measures.length][stages];
        beyond = new long[task.measures.length][stages];
        maxima = task.maxima.clone();
    }

    /** Returns the estimates, or nothing if one measure alone rules out every path. */
    static Optional<Estimates> of(final Task task, final Forest forest) {
        final var stops = task.stops();
        for (int stop : stops) {
            if (stop < 0) {
                return Optional.empty();
            }
        }
        final var estimates = new Estimates(task, stops.length);
        // The goal comes last: its tree is not needed if a limit cannot be met.
        for (int measure = task.measures.length - 1; measure >= 0; measure--) {
            long total = 0;
            for (int stage = stops.length - 1; stage >= 0; stage--) {
                final int previous = stage == 0 ? task.source : stops[stage - 1];
                final var tree = forest.towards(stops[stage], previous, task.measures[measure], task);
                estimates.trees[measure][stage] = tree;
                estimates.beyond[measure][stage] = total;
                final long part = tree.distance(previous, task.maxima[measure]);
                total = task.join(measure, total, part);
                if (part == Tree.UNREACHED || total > task.maxima[measure]) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(estimates);
    }

    /**
     * Returns estimates that allow only the paths that are shortest on the whole network, if the trees that all
     * requests share can give them.
     */
    static Optional<Estimates> amongShortest(final Task task, final Network network) {
        if (!network.small || task.hasWaypoints()) {
            return Optional.empty();
        }
        final var estimates = new Estimates(task, 1);
        for (int measure = 0; measure < task.measures.length; measure++) {
            if (!(task.measures[measure] instanceof Column column)) {
                return Optional.empty();
            }
            estimates.trees[measure][0] = network.trees.get(network.incoming, column, task.destination);
        }
        estimates.maxima[0] = estimates.trees[0][0].atLeast(task.source);
        return estimates.maxima[0] < Gauge.UNKNOWN ? Optional.of(estimates) : Optional.empty();
    }

    /** Returns the least that a measure can come to, or {@link Tree#UNREACHED}. */
    long total(final int measure, final int node, final long[] score) {
        final int stage = task.stage(score);
        final long next = trees[measure][stage].atLeast(node);
        return next == Tree.UNREACHED ? next
            : task.join(measure, score[measure], task.join(measure, next, beyond[measure][stage]));
    }

    /** Tells whether the limits may still be met. */
    boolean allow(final int node, final long[] score) {
        if (!task.isOnCourse(score)) {
            return false;
        }
        for (int measure = 0; measure < trees.length; measure++) {
            if (total(measure, node, score) > maxima[measure]) {
                return false;
            }
        }
        return true;
    }

    /** Grows the trees towards a node that a search is about to leave, so that they keep pace with the search. */
    void sharpen(final int node, final long[] score) {
        final int stage = task.stage(score);
        for (int measure = 0; measure < trees.length; measure++) {
            trees[measure][stage].approach(node, maxima[measure] - (measure == 0 ? 0 : score[measure]),
                NODES_PER_LABEL);
        }
    }
}
