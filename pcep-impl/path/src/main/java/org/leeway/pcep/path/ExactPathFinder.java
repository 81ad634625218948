package org.leeway.pcep.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.path.Conditions;
import org.leeway.pcep.api.path.Footprint;
import org.leeway.pcep.api.path.Miss;
import org.leeway.pcep.api.path.PathFinder;
import org.leeway.pcep.api.path.PathRequest;
import org.leeway.pcep.api.path.PathResult;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.api.path.Segment;
import org.leeway.pcep.api.topology.Topology;

/** The engine on one topology. All state but the network's caches belongs to a single call. */
record ExactPathFinder(Network network, long steps) implements PathFinder {
    private static final int MAX_BUDGETS_PER_GROUP = 4;

    @Override
    public Topology topology() {
        return network.topology;
    }

    @Override
    public PathResult compute(final PathRequest request, final Conditions conditions) {
        return computeGroup(List.of(request), List.of(), conditions).get(0);
    }

    @Override
    public List<PathResult> computeGroup(final List<PathRequest> movable, final List<Route> fixed,
            final Conditions conditions) {
        final var results = new PathResult[movable.size()];
        final var placed = new ArrayList<>(fixed);
        var free = conditions.freeBandwidth();
        final var together = new ArrayList<Integer>();
        for (int i = 0; i < results.length; i++) {
            final var request = movable.get(i);
            if (topology().nodeIndex(request.source()).isEmpty()
                    || topology().nodeIndex(request.destination()).isEmpty()) {
                results[i] = new PathResult.NoPath(List.of(), true);
            } else if (isShortestFirst(request)) {
                results[i] = choose(List.of(request), List.of(), conditions, free).get(0);
                if (results[i] instanceof PathResult.Found found) {
                    placed.add(found.route());
                    free = reserve(free, request, found);
                }
            } else {
                together.add(i);
            }
        }
        if (!together.isEmpty()) {
            final var requests = new ArrayList<PathRequest>();
            together.forEach(index -> requests.add(movable.get(index)));
            final var chosen = choose(requests, placed, conditions, free).iterator();
            together.forEach(index -> results[index] = chosen.next());
        }
        return List.of(results);
    }

    @Override
    public Optional<Route> trace(final String source, final List<Segment> segments) {
        return Tracer.trace(network, Outage.NONE, source, segments).map(plan -> plan.toRoute(network));
    }

    @Override
    public List<Miss> check(final PathRequest request, final Route route, final Conditions conditions,
            final List<Route> others) {
        if (request.requirements().isEmpty()) {
            return List.of();
        }
        final var plan = planOf(route, conditions);
        final var misses = new ArrayList<Miss>();
        for (var criterion : new Criteria(network, Usage.of(network, route), conditions.freeBandwidth(), others)
                .of(request)) {
            criterion.miss(network, plan, criterion.gauge).ifPresent(misses::add);
        }
        return misses;
    }

    private Plan planOf(final Route route, final Conditions conditions) {
        final var links = new int[route.links().size()];
        Arrays.setAll(links, i -> topology().linkIndex(route.links().get(i).name()).orElseThrow());
        final var chain = new Plan(links, List.of(Leg.chain(network, links)), route.segments());
        return Footprint.of(links).equals(route.footprint()) ? chain
            : Tracer.trace(network, Outage.of(network, conditions), route.source(), route.segments()).orElse(chain);
    }

    private List<PathResult> choose(final List<PathRequest> requests, final List<Route> fixed,
            final Conditions conditions, final IntToLongFunction free) {
        final var budget = new Budget(steps * Math.min(requests.size(), MAX_BUDGETS_PER_GROUP));
        final var outage = Outage.of(network, conditions);
        final var scene = new Scene(network, outage, Igp.forSearch(network, outage, budget), budget);
        final var members = new ArrayList<Member>();
        for (var request : requests) {
            members.add(new Member(scene, request, free, fixed));
        }
        return new Relaxation(scene).choose(members);
    }

    /** Takes from the free bandwidth what a member asked for, or what it got if that is less. */
    private IntToLongFunction reserve(final IntToLongFunction free, final PathRequest request,
            final PathResult.Found found) {
        final IntToLongFunction before = link -> Math.max(0, network.free(free, link));
        final var footprint = found.route().footprint();
        final long asked = request.requirements().stream()
            .mapToLong(each -> each.constraint() instanceof Constraint.Bandwidth bandwidth ? bandwidth.min() : 0)
            .max().orElse(0);
        final long taken = Math.min(asked, footprint.stream().mapToLong(before::applyAsLong).min().orElse(0));
        return link -> before.applyAsLong(link) - (footprint.contains(link) ? taken : 0);
    }

    private static boolean isShortestFirst(final PathRequest request) {
        for (var requirement : request.requirements()) {
            if (requirement.constraint() instanceof Constraint.Disjoint disjoint && disjoint.shortestFirst()) {
                return true;
            }
        }
        return false;
    }
}
