package org.leeway.pcep.pce.internal;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.path.Conditions;
import org.leeway.pcep.api.path.PathRequest;
import org.leeway.pcep.api.path.PathResult;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.pce.request.PathQuery;
import org.leeway.pcep.pce.request.RequestedConstraint;
import org.leeway.pcep.pce.request.UnavailableException;
import org.leeway.pcep.pce.state.PathAnswer;

/** Answers questions about paths. It runs beside the PCE's thread, so a storm of reports does not hold it up. */
final class Queries {
    private final World world;
    private final Executor searches;

    Queries(final World world, final Executor searches) {
        this.world = world;
        this.searches = searches;
    }

    CompletableFuture<PathAnswer> answer(final PathQuery query) {
        final var group = query.constraints().stream().map(RequestedConstraint::constraint)
            .flatMap(constraint -> constraint instanceof Constraint.Disjoint disjoint ? Stream.of(disjoint.group())
                : Stream.empty()).findFirst();
        if (group.isEmpty()) {
            return completedFuture(answer(query, world.network, List.of()));
        }
        // Only the PCE's thread knows where the members of a group are.
        return CompletableFuture.supplyAsync(() -> {
            final var network = world.network;
            final var fixed = Groups.routes(world.groups.partners(group.orElseThrow(), null), network);
            return CompletableFuture.supplyAsync(() -> answer(query, network, fixed), searches);
        }, world.loop).thenCompose(Function.identity());
    }

    private PathAnswer answer(final PathQuery query, final Network network, final List<Route> fixed) {
        final var topology = network.topology();
        final var ends = Names.requireEnds(query.source(), query.destination(), topology);
        Names.require(query.constraints(), topology);
        Names.requireLinks("assume-failed/link", query.failedLinks(), topology);
        final var conditions = new Conditions(network.ledger().snapshot(List.of()), query.failedLinks(),
            Names.requireNodes("assume-failed/node", query.failedNodes(), topology));

        final var pcc = query.pcc().orElse(query.source());
        final var router = world.routers.get(pcc);
        final var demand = Demand.of(query.constraints(), Optional.of(query.objective()), List.of(),
            world.config.peer(pcc).policy(), false, topology);
        final var result = compute(network, List.of(demand.request(ends.source(), ends.destination(), query.setupType(),
            router == null ? OptionalInt.empty() : router.msd())), fixed, conditions).get(0);
        if (result instanceof PathResult.Found found) {
            return new PathAnswer(found.relaxed().isEmpty() ? PathAnswer.Status.SATISFIED : PathAnswer.Status.RELAXED,
                Views.outcome(found));
        } else if (result instanceof PathResult.NoPath noPath) {
            return new PathAnswer(PathAnswer.Status.NO_PATH, Plan.of(null, demand, noPath).noPath());
        }
        throw undecided();
    }

    /** Computes one request, or the movable members of a group around its fixed ones. */
    static List<PathResult> compute(final Network network, final List<PathRequest> requests, final List<Route> fixed,
            final Conditions conditions) {
        return requests.size() == 1 && fixed.isEmpty() ? List.of(network.finder().compute(requests.get(0), conditions))
            : network.finder().computeGroup(requests, fixed, conditions);
    }

    static UnavailableException undecided() {
        return new UnavailableException("the search used up its work budget before it found a path or ruled one out");
    }
}
