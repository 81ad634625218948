package org.leeway.pcep.path;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.path.Miss;
import org.leeway.pcep.api.path.PathResult;

/**
 * Decides what to give up. It places the members under their required constraints, keeps each optional one that still
 * leaves a placement, firmest first, misses the others by the least in the same order, then minimises the objective.
 */
final class Relaxation {
    private final Scene scene;

    Relaxation(final Scene scene) {
        this.scene = scene;
    }

    List<PathResult> choose(final List<Member> members) {
        final var results = new HashMap<Member, PathResult>();
        final var everything = Terms.asked(members, criterion -> true);
        final var whole = new Group(scene, members, null);
        final var ideal = whole.find(everything, new Goal.Objectives());
        if (ideal.found()) {
            ideal.solution().orElseThrow().forEach((member, plan) ->
                results.put(member, new PathResult.Found(plan.toRoute(scene.network()), List.of(), ideal.exact())));
        } else {
            final var ofAll = new Inquiry(whole);
            if (ideal.ruledOut()) {
                ofAll.ruleOut(everything);
            }
            admit(ofAll, results).ifPresent(inquiry -> relax(inquiry, results));
        }
        final var ordered = new ArrayList<PathResult>();
        members.forEach(member -> ordered.add(results.get(member)));
        return ordered;
    }

    /** Takes in each member whose required constraints can hold beside those before it, and answers the others. */
    private Optional<Inquiry> admit(final Inquiry ofAll, final Map<Member, PathResult> results) {
        final var members = ofAll.group.members;
        final var admitted = new ArrayList<Member>();
        Inquiry inquiry = null;
        for (var member : members) {
            admitted.add(member);
            final var next = admitted.size() == members.size() ? ofAll : new Inquiry(new Group(scene, admitted, null));
            if (next.isPossible(required(admitted))) {
                inquiry = next;
            } else {
                results.put(member, next.isExact()
                    ? new Blocking(new Group(scene, admitted, member), member, required(admitted)).explain()
                    : new PathResult.Undecided());
                admitted.remove(member);
            }
        }
        return Optional.ofNullable(inquiry);
    }

    private void relax(final Inquiry inquiry, final Map<Member, PathResult> results) {
        final var members = inquiry.group.members;
        final var optional = new ArrayList<Criterion>();
        members.forEach(member -> optional.addAll(member.criteria));
        optional.removeIf(criterion -> !criterion.requirement.optional());
        optional.sort(Comparator.comparing(criterion -> criterion.requirement, Requirement.FIRMEST_FIRST));

        var terms = required(members);
        final var dropped = new ArrayList<Criterion>();
        for (var criterion : optional) {
            final var stricter = terms.with(criterion, criterion.asked);
            if (inquiry.isPossible(stricter)) {
                terms = stricter;
            } else {
                dropped.add(criterion);
            }
        }
        for (var criterion : dropped) {
            final var least = inquiry.least(terms, criterion);
            if (least.isPresent()) {
                terms = terms.with(criterion, criterion.limitAt(least.orElseThrow()));
            }
        }

        final var placement = inquiry.best(terms);
        for (var member : members) {
            final var plan = placement.get(member);
            final var relaxed = new ArrayList<Miss>();
            for (var criterion : dropped) {
                if (member.criteria.contains(criterion)) {
                    criterion.miss(scene.network(), plan, inquiry.group.actual(placement, member, criterion, terms))
                        .ifPresent(relaxed::add);
                }
            }
            results.put(member, new PathResult.Found(plan.toRoute(scene.network()), relaxed, inquiry.isExact()));
        }
    }

    private static Terms required(final List<Member> members) {
        return Terms.asked(members, criterion -> !criterion.requirement.optional());
    }
}
