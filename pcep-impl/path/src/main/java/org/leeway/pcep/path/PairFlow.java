package org.leeway.pcep.path;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.leeway.pcep.api.constraint.Constraint;

/**
 * A shortcut for a disjoint pair: the cheapest flow of two units that shares the least. It ignores sums, SRLGs and
 * which source feeds which destination, so it gives a lower bound. Most often it can be split into two paths that meet
 * everything, and then they are the best.
 */
record PairFlow(Group group, Terms terms, Goal goal) {
    private static final Bound NO_BOUND = new Bound(0, Optional.empty());

    /**
     * What the flow shows.
     *
     * @param leastCost no placement costs less; {@link Long#MAX_VALUE} if there is none
     * @param placement a placement within the terms
     */
    record Bound(long leastCost, Optional<Map<Member, Plan>> placement) {
    }

    Bound solve() {
        if (group.members.size() != 2) {
            return NO_BOUND;
        }
        final var first = group.members.get(0);
        final var second = group.members.get(1);
        final var criterion = Stream.concat(disjointness(first, second), disjointness(second, first))
            .min(Comparator.comparingLong(each -> goal.isLeast(each) ? -1 : terms.max(each))).orElse(null);
        if (criterion == null) {
            return NO_BOUND;
        }
        final var one = task(first);
        final var other = task(second);
        final var flow = new Suurballe(group.scene, first.objective, link -> one.admits(link) || other.admits(link),
            first.ends, second.ends,
            criterion.requirement.constraint() instanceof Constraint.Disjoint disjoint && disjoint.node()).solve();
        if (flow.shared() > terms.max(criterion)) {
            return new Bound(Long.MAX_VALUE, Optional.empty());
        }
        long leastCost = 0;
        if (goal.isLeast(criterion)) {
            leastCost = flow.shared();
        } else if (goal instanceof Goal.Objectives && flow.shared() == terms.max(criterion)
                && first.objective.equals(second.objective)) {
            leastCost = flow.cost();
        }
        return new Bound(leastCost, split(flow.units(), first, second).or(() -> split(flow.units(), second, first)));
    }

    private Stream<Criterion> disjointness(final Member owner, final Member rival) {
        return owner.criteria.stream().filter(each -> each.isDisjoint() && terms.has(each) && group.minds(rival));
    }

    private Task task(final Member member) {
        return member.planner.task(group.limits(member, terms, List.of()), true, member.objective, false);
    }

    /** Plans each member in turn on what is left of the flow. */
    private Optional<Map<Member, Plan>> split(final Map<Integer, Integer> units, final Member... order) {
        final var placement = new HashMap<Member, Plan>();
        final var left = new HashMap<>(units);
        for (var member : order) {
            final var usable = Map.copyOf(left);
            final Measure outside = link -> usable.getOrDefault(link, 0) > 0 ? 0 : 1;
            final var plan = group.plan(member, terms, goal, List.of(), List.of(new Limit(outside, 0))).solution();
            if (plan.isEmpty()) {
                return Optional.empty();
            }
            placement.put(member, plan.orElseThrow());
            Arrays.stream(plan.orElseThrow().links()).forEach(link -> left.merge(link, -1, Integer::sum));
        }
        return group.meets(placement, terms) ? Optional.of(placement) : Optional.empty();
    }
}
