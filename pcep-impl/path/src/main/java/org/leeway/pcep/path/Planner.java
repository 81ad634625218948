package org.leeway.pcep.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.path.Segment;
import org.leeway.pcep.api.path.Signalling;

/** Finds the best path for one member, and the segments to signal it. */
final class Planner {
    private final Scene scene;
    private final Usage ends;
    private final Signalling signalling;
    private final Forest forest;

    Planner(final Scene scene, final Usage ends, final Signalling signalling) {
        this.scene = scene;
        this.ends = ends;
        this.signalling = signalling;
        forest = new Forest(scene);
    }

    /** Adds to given limits those that keep a path on links that work and can be signalled. */
    Task task(final List<Limit> limits, final boolean pinned, final Measure goal, final boolean goalOnAllBranches) {
        final var all = new ArrayList<>(limits);
        if (!scene.outage().isEmpty()) {
            all.add(new Limit(scene.outage(), 0));
        }
        if (signalling == Signalling.RSVP_TE) {
            all.addAll(scene.network().addressed);
        }
        return new Task(ends, all, pinned, goal, goalOnAllBranches);
    }

    Answer<Plan> find(final List<Limit> limits, final boolean pinned, final Measure goal,
            final boolean goalOnAllBranches) {
        final var task = task(limits, pinned, goal, goalOnAllBranches);
        final var answer = scene.budget().attempt(() -> new Answer<>(shortcut(task).or(() -> search(task)), true));
        if (answer.exact()) {
            return answer;
        }
        // Chasing each limited sum finds a path within tight limits; the IGP metric finds one with few segments.
        final var guides = new LinkedHashSet<>(List.of(task.measures));
        guides.add(scene.network().routing);
        final var plans = new ArrayList<Plan>();
        for (var guide : guides) {
            scene.budget().attempt(() -> new Answer<>(guess(task(limits, pinned, guide, false)), false))
                .solution().ifPresent(plans::add);
        }
        return new Answer<>(plans.stream()
            .min(Comparator.comparingLong(plan -> goalOnAllBranches ? goal.valueOf(plan) : goal.along(plan.links()))),
            false);
    }

    /** Filters seldom touch the shortest paths. Trying those first spares growing trees for this request alone. */
    private Optional<Plan> shortcut(final Task task) {
        return task.filters.isEmpty() ? Optional.empty() : Estimates.amongShortest(task, scene.network())
            .flatMap(estimates -> new LabelSearch(scene, task, estimates).run())
            .flatMap(label -> signal(task, label.links()));
    }

    /** The best path nearly always has a segment list that fits, so the costlier search for both comes second. */
    private Optional<Plan> search(final Task task) {
        return Estimates.of(task, forest).flatMap(estimates -> new LabelSearch(scene, task, estimates).run()
            .flatMap(label -> signal(task, label.links())
                .or(() -> new SegmentSearch(scene, task, estimates).plan().map(plan -> shorten(task, plan)))));
    }

    private Plan shorten(final Task task, final Plan plan) {
        return signal(task, plan.links()).filter(other -> other.segments().size() <= plan.segments().size())
            .orElse(plan);
    }

    private Optional<Plan> guess(final Task task) {
        return Estimates.of(task, forest).flatMap(estimates -> new GreedySearch(scene, task, estimates).run())
            .flatMap(label -> signal(task, label.links()));
    }

    private Optional<Plan> signal(final Task task, final int[] links) {
        if (signalling == Signalling.SR_MPLS) {
            return new Encoder(scene, task, links).encode();
        }
        final var hops = new Segment[links.length];
        Arrays.setAll(hops, i -> new Segment.Hop(scene.network().hopAddress(links[i]).orElseThrow(), false));
        return Optional.of(new Plan(links, List.of(Leg.chain(scene.network(), links)), List.of(hops)));
    }
}
