package org.leeway.pcep.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Places several members by conflict-based search. Each is planned by itself. Where two then clash on a resource, there
 * are two ways on: the rival keeps off it, or the owner pays for it in its criterion, which under a limit of 0 means
 * keeping off it too. Every placement lies on one of the two ways, so following the cheapest first finds the best.
 */
final class ConflictSearch {
    /** The steps charged for planning a member again, beside those of the search itself. */
    private static final int REPLAN_STEPS = 2_000;

    private final Group group;
    private final Terms terms;
    private final Goal goal;
    private @Nullable Map<Member, Plan> best;
    private long bestCost = Long.MAX_VALUE;
    private boolean exact = true;

    ConflictSearch(final Group group, final Terms terms, final Goal goal) {
        this.group = group;
        this.terms = terms;
        this.goal = goal;
    }

    Answer<Map<Member, Plan>> run() {
        final boolean finished = group.scene.budget().attempt(() -> {
            replan(Map.of(), List.of(), List.of(), group.members).ifPresent(this::search);
            return Answer.none();
        }).exact();
        return new Answer<>(Optional.ofNullable(best), finished && exact);
    }

    private void search(final State root) {
        if (root.open.isEmpty()) {
            return;
        }
        final var flow = new PairFlow(group, terms, goal).solve();
        flow.placement().ifPresent(this::offer);
        final long floor = Math.max(root.cost, flow.leastCost());
        for (int first = 0; first < group.members.size() && bestCost > floor; first++) {
            placeInTurn(root, first);
        }
        final var queue = new PriorityQueue<>(Comparator.comparingLong(State::cost)
            .thenComparingInt(state -> state.open.size()));
        queue.add(root);
        while (!queue.isEmpty() && Math.max(floor, queue.element().cost) < bestCost) {
            queue.addAll(split(queue.remove()));
        }
    }

    /** Lets the later member give way in every conflict. It is quick, and leaves an answer if the budget runs out. */
    private void placeInTurn(final State root, final int first) {
        final var order = new ArrayList<>(group.members);
        Collections.rotate(order, -first);
        var state = root;
        while (state != null && !state.open.isEmpty()) {
            final var yielded = new ArrayList<>(state.yielded);
            final var charged = new ArrayList<>(state.charged);
            final int turn = state.open.stream().mapToInt(conflict -> later(order, conflict)).min().orElseThrow();
            final var member = order.get(turn);
            state.open.stream().filter(conflict -> later(order, conflict) == turn)
                .forEach(conflict -> (conflict.owner().equals(member) ? charged : yielded).add(conflict));
            state = replan(state.placement, yielded, charged, List.of(member)).orElse(null);
        }
    }

    /** Returns the ways on from the conflict that leaves the fewest, and of those the costliest. */
    private List<State> split(final State state) {
        List<State> chosen = List.of();
        long chosenCost = -1;
        for (var conflict : state.open) {
            final var ways = Stream.of(
                    replan(state.placement, plus(state.yielded, conflict), state.charged, List.of(conflict.rival())),
                    replan(state.placement, state.yielded, plus(state.charged, conflict), List.of(conflict.owner())))
                .flatMap(Optional::stream).filter(way -> way.cost < bestCost).toList();
            if (ways.size() < 2) {
                return ways;
            }
            final long cost = Math.min(ways.get(0).cost, ways.get(1).cost);
            if (cost > chosenCost) {
                chosen = ways;
                chosenCost = cost;
            }
        }
        return chosen;
    }

    private Optional<State> replan(final Map<Member, Plan> before, final List<Conflict> yielded,
            final List<Conflict> charged, final List<Member> changed) {
        final var placement = new HashMap<>(before);
        for (var member : changed) {
            group.scene.budget().spend((long) REPLAN_STEPS * group.members.size() + yielded.size() + charged.size());
            final var resources = yielded.stream().filter(conflict -> conflict.rival().equals(member))
                .map(Conflict::resource).toList();
            final var answer = group.plan(member, terms, goal, charged, resources.isEmpty() ? List.of()
                : List.of(new Limit(new Avoidance(group.scene.network(), member.ends.source()).plus(resources), 0)));
            exact = exact && answer.exact();
            if (!answer.found()) {
                return Optional.empty();
            }
            placement.put(member, answer.solution().orElseThrow());
        }
        final var state = assess(placement, yielded, charged);
        if (state.open.isEmpty() || goal instanceof Goal.Least && group.meets(placement, terms)) {
            offer(placement);
        }
        return Optional.of(state);
    }

    /** Finds the conflicts that a placement has not paid for and cannot afford. */
    private State assess(final Map<Member, Plan> placement, final List<Conflict> yielded,
            final List<Conflict> charged) {
        long cost = goal instanceof Goal.Least ? 0 : group.cost(placement, terms, goal);
        final var open = new ArrayList<Conflict>();
        for (var owner : group.members) {
            final var plan = placement.get(owner);
            for (var criterion : owner.criteria) {
                long allowed = terms.max(criterion);
                if (goal.isLeast(criterion)) {
                    cost = group.gauge(criterion, terms, charged).valueOf(plan);
                    allowed = cost;
                }
                if (allowed < Gauge.UNKNOWN) {
                    open.addAll(excess(group.conflicts(placement, owner, criterion, terms), criterion, plan, allowed));
                }
            }
        }
        open.removeAll(new HashSet<>(charged));
        return new State(placement, yielded, charged, cost, open);
    }

    private List<Conflict> excess(final List<Conflict> conflicts, final Criterion criterion, final Plan plan,
            final long allowed) {
        final var actual = group.gauge(criterion, terms, conflicts);
        if (actual instanceof Shortfall shortfall) {
            return conflicts.stream().filter(each -> shortfall.weight((int) each.resource().id()) > allowed).toList();
        }
        return actual.valueOf(plan) > allowed ? conflicts : List.of();
    }

    private void offer(final Map<Member, Plan> placement) {
        final long cost = group.cost(placement, terms, goal);
        if (cost < bestCost) {
            best = placement;
            bestCost = cost;
        }
    }

    private static int later(final List<Member> order, final Conflict conflict) {
        return Math.max(order.indexOf(conflict.owner()), order.indexOf(conflict.rival()));
    }

    private static List<Conflict> plus(final List<Conflict> conflicts, final Conflict another) {
        return Stream.concat(conflicts.stream(), Stream.of(another)).toList();
    }

    /**
     * The best plans of the members, each by itself, after some decisions.
     *
     * @param placement the plans
     * @param yielded the conflicts in which the rival keeps off the resource
     * @param charged the conflicts for which the owner pays
     * @param cost the least that any placement with these decisions costs
     * @param open the conflicts that keep this placement from being one
     */
    private record State(Map<Member, Plan> placement, List<Conflict> yielded, List<Conflict> charged, long cost,
            List<Conflict> open) {
    }
}
