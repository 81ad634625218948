package org.leeway.pcep.path;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.path.Segment;

/**
 * Finds the best path that has a segment list within the MSD, by building both together. A label either stands between
 * two segments, with the score of the worst branches so far, or is under way in a node segment from its anchor. Then
 * its score counts its own links since the anchor, a lower bound until the segment ends.
 */
final class SegmentSearch extends LabelSearch {
    /** The fronts of the labels under way, by anchor node and node. */
    private final Map<Long, @Nullable Label> underWay = new HashMap<>();
    private final Igp igp;

    SegmentSearch(final Scene scene, final Task task, final Estimates estimates) {
        super(scene, task, estimates);
        igp = scene.igp();
    }

    Optional<Plan> plan() {
        return run().map(last -> {
            final var legs = new ArrayDeque<Leg>();
            final var segments = new ArrayDeque<Segment>();
            for (var label = last; label.parent != null; label = label.parent) {
                if (label.link < 0) {
                    legs.addFirst(igp.leg(requireNonNull(label.parent.anchor).node, label.node).orElseThrow());
                    segments.addFirst(network.nodeSid(label.node));
                } else if (label.anchor == null) {
                    legs.addFirst(Leg.chain(network, label.link));
                    segments.addFirst(network.adjacencySid(label.link));
                }
            }
            return new Plan(last.links(), List.copyOf(legs), List.copyOf(segments));
        });
    }

    @Override
    void restart() {
        super.restart();
        underWay.clear();
    }

    @Override
    void expand(final Label label) {
        final var anchor = label.anchor;
        if (anchor != null) {
            // A leg that is refused here is part of every longer one.
            igp.leg(anchor.node, label.node).filter(task::admits).ifPresent(leg -> {
                endSegment(label, anchor, leg);
                if (label.node != task.destination) {
                    forEachStep(label, next -> goOn(next, anchor));
                }
            });
        } else if (label.segments < task.maxLabels) {
            forEachStep(label, next -> {
                if (network.link(next.link).adjacencySid().isPresent()) {
                    next.segments++;
                    offerBetweenSegments(next);
                }
            });
            forEachStep(label, next -> goOn(next, label));
        }
    }

    @Override
    boolean dominates(final Label one, final Label other) {
        final var anchor = one.anchor;
        final var otherAnchor = other.anchor;
        return super.dominates(one, other)
            && (anchor == null || otherAnchor != null && super.dominates(anchor, otherAnchor));
    }

    private void endSegment(final Label label, final Label anchor, final Leg leg) {
        if (network.node(label.node).nodeSid().isPresent()) {
            final var score = task.extend(anchor.score, leg);
            if (!task.goalOnAllBranches) {
                score[0] = label.score[0];
            }
            if (estimates.allow(label.node, score)) {
                offerBetweenSegments(new Label(label, -1, label.node, score));
            }
        }
    }

    private void offerBetweenSegments(final Label label) {
        if (label.node == task.destination ? task.isMetBy(label.score) : label.segments < task.maxLabels) {
            offer(label);
        }
    }

    private void goOn(final Label label, final Label anchor) {
        label.anchor = anchor;
        label.segments = anchor.segments + 1;
        // A label that has a segment to spare here can begin one for the rest of this one's way.
        for (var other = front(label.node); other != null; other = other.rival) {
            budget.spend(1);
            if (other.segments < label.segments && dominates(other, label)) {
                return;
            }
        }
        if (igp.continues(igp.from(anchor.node, task.destination), label.link)) {
            final Long key = (long) anchor.node * network.nodeCount + label.node;
            underWay.put(key, offerTo(underWay.get(key), label));
        }
    }
}
