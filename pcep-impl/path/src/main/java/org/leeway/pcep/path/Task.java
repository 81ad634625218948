package org.leeway.pcep.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One search: the least of a goal under limits. It keeps the score of a partial path as an array: the goal, the other
 * sums that are limited, and the progress through each list of waypoints.
 */
final class Task {
    final int source;
    final int destination;
    /** The goal, then the measures whose sums are limited. */
    final Measure[] measures;
    final long[] maxima;
    /** The limits that each link meets or breaks by itself. */
    final List<Limit> filters = new ArrayList<>();
    final long maxLabels;
    /** Whether the goal counts on the worst branch, as a constraint does, or on the path's own links. */
    final boolean goalOnAllBranches;

    private final boolean pinned;
    private final boolean bottleneck;
    private final Measure[] filterMeasures;
    private final long[] filterMaxima;
    private final Waypoints[] waypoints;
    private final long[] allowedMisses;

    Task(final Usage ends, final List<Limit> limits, final boolean pinned, final Measure goal,
            final boolean goalOnAllBranches) {
        source = ends.source();
        destination = ends.destination();
        this.pinned = pinned;
        this.goalOnAllBranches = goalOnAllBranches;
        bottleneck = goal.isBottleneck();

        final var sums = new ArrayList<>(List.of(new Limit(goal, Gauge.UNKNOWN)));
        final var lists = new ArrayList<Limit>();
        long labels = Long.MAX_VALUE;
        for (var limit : limits) {
            if (isSum(limit)) {
                sums.add(limit);
            } else if (limit.gauge() instanceof Measure && limit.max() < Gauge.UNKNOWN) {
                filters.add(limit);
            } else if (limit.gauge() instanceof Waypoints list && limit.max() < list.nodes.length) {
                lists.add(limit);
            } else if (limit.gauge().equals(Gauge.LABELS)) {
                labels = Math.min(labels, limit.max());
            }
        }
        maxLabels = labels;
        measures = gauges(sums, new Measure[sums.size()]);
        maxima = maximaOf(sums);
        filterMeasures = gauges(filters, new Measure[filters.size()]);
        filterMaxima = maximaOf(filters);
        waypoints = gauges(lists, new Waypoints[lists.size()]);
        allowedMisses = maximaOf(lists);
    }

    /** Tells whether a limit is on a sum that a search has to carry along. */
    static boolean isSum(final Limit limit) {
        return limit.gauge() instanceof Measure measure && !measure.isBottleneck() && limit.max() > 0
            && limit.max() < Gauge.UNKNOWN;
    }

    boolean hasWaypoints() {
        return waypoints.length > 0;
    }

    boolean admits(final int link) {
        for (int i = 0; i < filterMeasures.length; i++) {
            if (filterMeasures[i].weight(link) > filterMaxima[i]) {
                return false;
            }
        }
        return true;
    }

    boolean admits(final Leg leg) {
        for (int link : leg.links) {
            if (!admits(link)) {
                return false;
            }
        }
        return !pinned || leg.isChain();
    }

    /** Returns the value of two parts of a path together, in one of the measures. */
    long join(final int measure, final long first, final long second) {
        return Measure.join(bottleneck && measure == 0, first, second);
    }

    /** Returns the score at the source. */
    long[] start() {
        final var score = new long[measures.length + waypoints.length];
        pass(score, source);
        return score;
    }

    /** Returns the score after a link, which leads to the given node. */
    long[] extend(final long[] before, final int link, final int node) {
        final var score = before.clone();
        for (int i = 0; i < measures.length; i++) {
            score[i] = join(i, score[i], measures[i].weight(link));
        }
        pass(score, node);
        return score;
    }

    /** Returns the score after a leg, on its worst branch. */
    long[] extend(final long[] before, final Leg leg) {
        final var score = before.clone();
        for (int i = 0; i < measures.length; i++) {
            score[i] = join(i, score[i], leg.worst(measures[i]));
        }
        for (int node : leg.passed) {
            pass(score, node);
        }
        return score;
    }

    /** Tells whether the waypoints may still be passed. */
    boolean isOnCourse(final long[] score) {
        for (int i = 0; i < waypoints.length; i++) {
            if (isLost(score, i)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a whole path meets the limits. */
    boolean isMetBy(final long[] score) {
        for (int i = 0; i < measures.length; i++) {
            if (score[i] > maxima[i]) {
                return false;
            }
        }
        for (int i = 0; i < waypoints.length; i++) {
            if (isLost(score, i) || waypoints[i].missed(score[measures.length + i]) > allowedMisses[i]) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether one score has the same progress as another, and is no worse in the first so many measures. */
    boolean covers(final long[] one, final long[] other, final int compared) {
        for (int i = 0; i < compared; i++) {
            if (one[i] > other[i]) {
                return false;
            }
        }
        for (int i = measures.length; i < one.length; i++) {
            if (one[i] != other[i]) {
                return false;
            }
        }
        return true;
    }

    /** Returns nodes that every path passes in this order, the last being the destination. */
    int[] stops() {
        final int list = strictList();
        final var stops = list < 0 ? new int[1]
            : Arrays.copyOf(waypoints[list].nodes, waypoints[list].nodes.length + 1);
        stops[stops.length - 1] = destination;
        return stops;
    }

    /** Returns how many of the {@link #stops} are behind a partial path that is on course. */
    int stage(final long[] score) {
        final int list = strictList();
        return list < 0 ? 0 : Long.bitCount(score[measures.length + list]);
    }

    private int strictList() {
        for (int i = 0; i < waypoints.length; i++) {
            if (allowedMisses[i] == 0) {
                return i;
            }
        }
        return -1;
    }

    private boolean isLost(final long[] score, final int list) {
        return allowedMisses[list] == 0 && score[measures.length + list] == Waypoints.LOST;
    }

    private void pass(final long[] score, final int node) {
        for (int i = 0; i < waypoints.length; i++) {
            if (!isLost(score, i)) {
                score[measures.length + i] = waypoints[i].pass(score[measures.length + i], node, allowedMisses[i]);
            }
        }
    }

    private static <T extends Gauge> T[] gauges(final List<Limit> limits, final T[] array) {
        Arrays.<Gauge>setAll(array, i -> limits.get(i).gauge());
        return array;
    }

    private static long[] maximaOf(final List<Limit> limits) {
        final var result = new long[limits.size()];
        Arrays.setAll(result, i -> limits.get(i).max());
        return result;
    }
}
