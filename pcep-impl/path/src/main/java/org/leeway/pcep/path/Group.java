package org.leeway.pcep.path;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.constraint.Constraint;

/** Members that are placed together, and how their paths count against each other. A placement maps each to a plan. */
final class Group {
    final Scene scene;
    final List<Member> members;

    private final @Nullable Member tolerated;

    /** Creates a group in which the others do not mind sharing with the tolerated member, if there is one. */
    Group(final Scene scene, final List<Member> members, final @Nullable Member tolerated) {
        this.scene = scene;
        this.members = List.copyOf(members);
        this.tolerated = tolerated;
    }

    Answer<Map<Member, Plan>> find(final Terms terms, final Goal goal) {
        if (members.size() > 1) {
            return new ConflictSearch(this, terms, goal).run();
        }
        final var answer = plan(members.get(0), terms, goal, List.of(), List.of());
        return new Answer<>(answer.solution().map(plan -> Map.of(members.get(0), plan)), answer.exact());
    }

    /** Plans one member by itself, as if the given conflicts were all that it had, and under further limits. */
    Answer<Plan> plan(final Member member, final Terms terms, final Goal goal, final List<Conflict> charged,
            final List<Limit> further) {
        final var limits = limits(member, terms, charged);
        limits.addAll(further);
        if (goal instanceof Goal.Least least && member.criteria.contains(least.criterion())
                && gauge(least.criterion(), terms, charged) instanceof Measure measure) {
            return member.planner.find(limits, terms.pin(member), measure, true);
        }
        Measure guide = member.objective;
        if (!(goal instanceof Goal.Objectives)) {
            // Where any path will do, chasing a limited sum leaves one dimension less to trade off.
            for (var limit : limits) {
                if (Task.isSum(limit) && limit.gauge() instanceof Measure measure) {
                    guide = measure;
                }
            }
        }
        return member.planner.find(limits, terms.pin(member), guide, false);
    }

    List<Limit> limits(final Member member, final Terms terms, final List<Conflict> charged) {
        final var limits = new ArrayList<Limit>();
        for (var criterion : member.criteria) {
            if (terms.has(criterion)) {
                limits.add(new Limit(gauge(criterion, terms, charged), terms.max(criterion)));
            }
        }
        return limits;
    }

    /** Returns a criterion's gauge, counting also those of the conflicts that are its own. */
    Gauge gauge(final Criterion criterion, final Terms terms, final List<Conflict> conflicts) {
        final var resources = new ArrayList<Resource>();
        final var taken = new HashMap<Integer, Long>();
        for (var conflict : conflicts) {
            if (conflict.criterion().equals(criterion)) {
                resources.add(conflict.resource());
                taken.merge((int) conflict.resource().id(), terms.demand(conflict.rival()),
                    (one, other) -> Measure.join(false, one, other));
            }
        }
        if (resources.isEmpty()) {
            return criterion.gauge;
        }
        return criterion.gauge instanceof Shortfall shortfall ? shortfall.after(taken)
            : ((Avoidance) criterion.gauge).plus(resources);
    }

    /** Returns what the other members' plans share with the owner's that matters to one of its criteria. */
    List<Conflict> conflicts(final Map<Member, Plan> placement, final Member owner, final Criterion criterion,
            final Terms terms) {
        final var conflicts = new ArrayList<Conflict>();
        for (var rival : members) {
            if (criterion.pins() && !rival.equals(owner)) {
                final var own = owner.usage(placement.get(owner));
                final var other = rival.usage(placement.get(rival));
                final var shared = new LinkedHashSet<Resource>();
                if (criterion.requirement.constraint() instanceof Constraint.Disjoint disjoint) {
                    if (minds(rival)) {
                        shared.addAll(own.heldAgainst(scene.network(), disjoint, other));
                        shared.retainAll(other.heldAgainst(scene.network(), disjoint, own));
                    }
                } else if (terms.demand(rival) > 0) {
                    own.links().stream().filter(other.links()::contains)
                        .forEach(link -> shared.add(new Resource(Resource.Kind.DIRECTION, link)));
                }
                shared.forEach(resource -> conflicts.add(new Conflict(owner, criterion, rival, resource)));
            }
        }
        return conflicts;
    }

    /** Tells whether the disjointness of the others counts against a member. */
    boolean minds(final Member rival) {
        return !rival.equals(tolerated);
    }

    /** Returns a criterion's gauge with everything counted that the other members do in a placement. */
    Gauge actual(final Map<Member, Plan> placement, final Member owner, final Criterion criterion, final Terms terms) {
        return gauge(criterion, terms, conflicts(placement, owner, criterion, terms));
    }

    long value(final Map<Member, Plan> placement, final Criterion criterion, final Terms terms) {
        for (var owner : members) {
            if (owner.criteria.contains(criterion)) {
                return actual(placement, owner, criterion, terms).valueOf(placement.get(owner));
            }
        }
        throw new IllegalArgumentException("No member has " + criterion.requirement);
    }

    /** Returns what a goal minimises. */
    long cost(final Map<Member, Plan> placement, final Terms terms, final Goal goal) {
        if (goal instanceof Goal.Least least) {
            return value(placement, least.criterion(), terms);
        }
        long sum = 0;
        if (goal instanceof Goal.Objectives) {
            for (var member : members) {
                sum = Measure.join(false, sum, member.objective.along(placement.get(member).links()));
            }
        }
        return sum;
    }

    boolean meets(final Map<Member, Plan> placement, final Terms terms) {
        for (var member : members) {
            if (terms.pin(member) && !placement.get(member).isPinned()) {
                return false;
            }
        }
        for (var term : terms.maxima().entrySet()) {
            if (value(placement, term.getKey(), terms) > term.getValue()) {
                return false;
            }
        }
        return true;
    }
}
