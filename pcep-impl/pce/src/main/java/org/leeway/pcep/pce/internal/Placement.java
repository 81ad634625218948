package org.leeway.pcep.pce.internal;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.path.Blocker;
import org.leeway.pcep.api.path.Conditions;
import org.leeway.pcep.api.path.PathRequest;
import org.leeway.pcep.api.path.PathResult;
import org.leeway.pcep.pce.internal.wire.Hops;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.InvalidRequestException;
import org.leeway.pcep.pce.request.UnavailableException;

/** Finds the path for an LSP. In a disjoint group, others move first if that lets it give up less. */
final class Placement {
    private final World world;
    private final Planner planner;
    private final Assessor assessor;
    private final BiFunction<Lsp, Plan, CompletableFuture<?>> mover;

    /** An LSP's request, as it stands when its turn comes. */
    private record Member(Lsp lsp, @Nullable Intent intent, Demand demand, PathRequest request) {
    }

    /** The answer for a member, and the plan that follows from it unless the search was undecided. */
    private record Placed(Member member, PathResult result) {
        Optional<Plan> plan() {
            if (result instanceof PathResult.Found found) {
                return Optional.of(Plan.of(member.intent, member.demand, found));
            }
            return result instanceof PathResult.NoPath noPath
                ? Optional.of(Plan.of(member.intent, member.demand, noPath)) : Optional.empty();
        }

        boolean fits(final Ledger ledger) {
            return !(result instanceof PathResult.Found found) || ledger.fits(
                new Booking(found.route(), member.demand.reservation(found.relaxed())), member.lsp.bookings);
        }
    }

    /** The {@code mover} carries out a plan for a partner that is idle. */
    Placement(final World world, final Planner planner, final Assessor assessor,
            final BiFunction<Lsp, Plan, CompletableFuture<?>> mover) {
        this.world = world;
        this.planner = planner;
        this.assessor = assessor;
        this.mover = mover;
    }

    /**
     * Plans an LSP under an intent. The plan must be booked as soon as it is known.
     *
     * @return a future that fails with {@link InvalidRequestException} if the topology lacks an end, and with
     *     {@link UnavailableException} if the search is undecided
     */
    CompletableFuture<Plan> place(final Lsp lsp, final @Nullable Intent intent, final boolean urgent) {
        if (intent != null && !intent.request().explicitPath().isEmpty()) {
            // Through the planner all the same, so that it does not take what a running search counts on.
            return planner.plan(lsp.router, urgent, network -> new Planner.Search<>(() -> network, any -> true))
                .thenApply(network -> explicit(lsp, intent, network));
        }
        return alone(lsp, intent, urgent)
            .thenCompose(first -> mayGainFromPartners(first) ? withPartners(first, urgent) : completedFuture(first))
            .thenApply(placed -> placed.plan().orElseThrow(Queries::undecided));
    }

    /** A path that the topology does not explain is taken on trust. One that misses a required constraint is not. */
    private Plan explicit(final Lsp lsp, final Intent intent, final Network network) {
        final var demand = lsp.demand(intent, network.topology());
        final var ero = Hops.of(intent.request().explicitPath());
        final var misses = lsp.trace(network, intent, ero).map(route -> assessor.check(lsp, intent, demand, route))
            .orElse(List.of());
        final var blocking = misses.stream().filter(miss -> !miss.requirement().optional())
            .map(miss -> new Blocker(miss.requirement(), miss.achieved())).limit(1).toList();
        return blocking.isEmpty() ? new Plan(intent, demand, ero, misses, blocking, true)
            : new Plan(intent, demand, Ero.EMPTY, List.of(), blocking, true);
    }

    private CompletableFuture<Placed> alone(final Lsp lsp, final @Nullable Intent intent, final boolean urgent) {
        return planner.plan(lsp.router, urgent, network -> search(List.of(member(lsp, intent, network)), network))
            .thenApply(placed -> placed.get(0));
    }

    private boolean mayGainFromPartners(final Placed first) {
        return !partners(first.member).isEmpty() && (first.member.demand.disjoint().orElseThrow().shortestFirst()
            || !(first.result instanceof PathResult.Found found && found.relaxed().isEmpty()));
    }

    /** The partners have moved before the LSP is planned again, so it never counts on a move that is refused. */
    private CompletableFuture<Placed> withPartners(final Placed first, final boolean urgent) {
        final var lsp = first.member.lsp;
        final var intent = first.member.intent;
        return all(partners(first.member).stream().map(partner -> partner.control().planEnded))
            .thenComposeAsync(ended -> planner.plan(lsp.router, urgent, network -> {
                final var self = member(lsp, intent, network);
                final var members = partners(self).stream().filter(Placement::isMovable)
                    .limit(PceLimits.MOVABLE_PARTNERS)
                        .map(partner -> member(partner, partner.intentInForce(), network));
                return search(Stream.concat(members, Stream.of(self)).toList(), network);
            }).thenCompose(together -> all(moves(first, together).map(move ->
                mover.apply(move.member.lsp, move.plan().orElseThrow()).exceptionally(failure -> null)))), world.loop)
            .thenCompose(moved -> alone(lsp, intent, urgent));
    }

    /** A partner gives up an optional constraint only so that the LSP has a path at all. */
    private static Stream<Placed> moves(final Placed first, final List<Placed> together) {
        final var partners = together.subList(0, together.size() - 1);
        final var before = first.result instanceof PathResult.Found found ? found.relaxed() : null;
        final boolean gains = together.get(partners.size()).result instanceof PathResult.Found found
            && (before == null || first.member.demand.disjoint().orElseThrow().shortestFirst()
                || Ranking.byKept(found.relaxed(), before) < 0);
        final boolean harmless = partners.stream().allMatch(partner -> isMovable(partner.member.lsp)
            && partner.result instanceof PathResult.Found found
            && (before == null || Ranking.byKept(found.relaxed(), partner.member.lsp.misses) <= 0));
        return !gains || !harmless ? Stream.empty() : partners.stream()
            .filter(partner -> !Hops.same(partner.plan().orElseThrow().ero(), partner.member.lsp.latest().ero()));
    }

    /** Searches for members together; the last is the LSP that is being placed. */
    private Planner.Search<List<Placed>> search(final List<Member> members, final Network network) {
        final var moving = members.stream().map(Member::lsp).toList();
        final var fixed = Groups.routes(partners(members.get(members.size() - 1)).stream()
            .filter(partner -> !moving.contains(partner)).toList(), network);
        final var conditions = Conditions.of(network.ledger().snapshot(moving.stream().map(lsp -> lsp.bookings)
            .toList()));
        return new Planner.Search<>(() -> {
            final var results = Queries.compute(network, members.stream().map(Member::request).toList(), fixed,
                conditions);
            return IntStream.range(0, members.size()).mapToObj(i -> new Placed(members.get(i), results.get(i)))
                .toList();
        }, placed -> placed.size() > 1 || placed.get(0).fits(network.ledger())
            && fixed.equals(Groups.routes(partners(members.get(0)), network)), members.size() == 1);
    }

    private static Member member(final Lsp lsp, final @Nullable Intent intent, final Network network) {
        final var destination = lsp.destination(intent);
        if (destination == null) {
            throw new InvalidRequestException("destination", "the router has not reported it");
        }
        final var ends = Names.requireEnds(lsp.source(intent), destination, network.topology());
        final var demand = lsp.demand(intent, network.topology());
        return new Member(lsp, intent, demand,
            demand.request(ends.source(), ends.destination(), lsp.signalling(intent), lsp.router.msd()));
    }

    private List<Lsp> partners(final Member member) {
        return world.groups.partners(member.demand.group().orElse(null), member.lsp);
    }

    private static boolean isMovable(final Lsp lsp) {
        return lsp.router.isReady() && lsp.isDelegated() && !lsp.isBusy() && lsp.route != null
            && !lsp.hasExplicitPath() && !lsp.withdrawn;
    }

    private static CompletableFuture<Void> all(final Stream<? extends CompletableFuture<?>> futures) {
        return CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new));
    }
}
