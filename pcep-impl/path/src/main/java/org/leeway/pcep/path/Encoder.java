package org.leeway.pcep.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.path.Segment;

/**
 * Writes a path as a short segment list. From each node it takes the node SID that reaches farthest along the path with
 * all branches within the task's limits, and else the next link's adjacency SID.
 */
final class Encoder {
    private final Network network;
    private final Igp igp;
    private final Task task;
    private final int[] links;
    private final long maxGoal;
    private long[] score;

    Encoder(final Scene scene, final Task task, final int[] links) {
        network = scene.network();
        igp = scene.igp();
        this.task = task;
        this.links = links.clone();
        maxGoal = task.goalOnAllBranches ? task.measures[0].along(links) : Gauge.UNKNOWN;
        score = task.start();
    }

    /** Returns the plan, or nothing if SIDs are missing or the list grows too long. */
    Optional<Plan> encode() {
        final var legs = new ArrayList<Leg>();
        final var segments = new ArrayList<Segment>();
        int done = 0;
        while (done < links.length) {
            if (segments.size() == task.maxLabels) {
                return Optional.empty();
            }
            var reach = farthest(done);
            if (reach != null) {
                segments.add(network.nodeSid(nodeAfter(reach.count)));
            } else if (network.link(links[done]).adjacencySid().isPresent()) {
                reach = new Reach(done + 1, Leg.chain(network, links[done]));
                segments.add(network.adjacencySid(links[done]));
            } else {
                return Optional.empty();
            }
            legs.add(reach.leg);
            score = task.extend(score, reach.leg);
            done = reach.count;
        }
        return Optional.of(new Plan(links, legs, segments));
    }

    private @Nullable Reach farthest(final int done) {
        final var tree = igp.from(nodeAfter(done), task.destination);
        final var candidates = new Ints();
        for (int next = done; next < links.length && igp.continues(tree, links[next]); next++) {
            if (network.node(nodeAfter(next + 1)).nodeSid().isPresent()) {
                candidates.add(next + 1);
            }
        }
        // A longer leg has all the branches of a shorter one, so bisection finds the longest, usually the last.
        Reach best = null;
        int low = 0;
        int high = candidates.size() - 1;
        for (int probe = high; low <= high; probe = low + high >>> 1) {
            final int count = candidates.get(probe);
            final var leg = igp.leg(nodeAfter(done), nodeAfter(count)).orElse(null);
            if (leg != null && (leg.isChain() || keepsLimits(leg, count))) {
                best = new Reach(count, leg);
                low = probe + 1;
            } else {
                high = probe - 1;
            }
        }
        return best;
    }

    /** Tells whether the limits hold on the leg's worst branch if the rest of the path is followed exactly. */
    private boolean keepsLimits(final Leg leg, final int count) {
        if (!task.admits(leg)) {
            return false;
        }
        final var rest = Leg.chain(network, Arrays.copyOfRange(links, count, links.length));
        final var total = task.extend(task.extend(score, leg), rest);
        return total[0] <= maxGoal && task.isMetBy(total);
    }

    private int nodeAfter(final int count) {
        return count == 0 ? task.source : network.topology.to(links[count - 1]);
    }

    /** A leg, and how many of the path's links are done at its end. */
    private record Reach(int count, Leg leg) {
    }
}
