package org.leeway.pcep.pce.internal;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.path.PathFinder;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.pce.config.PceConfig;
import org.leeway.pcep.pce.state.LspAnswer;

/** Finds the LSPs that a change of topology, policy or reservations can affect, and has them looked at. */
final class Sweeps {
    /** Reservations change in bursts; one look after a burst serves for all of it. */
    private static final Duration AFTER_FREEING = Duration.ofMillis(100);
    /** This one goes through every LSP. */
    private static final Duration AFTER_OVERSUBSCRIBING = Duration.ofSeconds(1);

    private final Delay freed = new Delay();
    private final Delay oversubscribed = new Delay();
    private final World world;
    private final Assessor assessor;
    private final Publisher publisher;
    private final Steering steering;

    Sweeps(final World world, final Assessor assessor, final Publisher publisher, final Steering steering) {
        this.world = world;
        this.assessor = assessor;
        this.publisher = publisher;
        this.steering = steering;
    }

    /**
     * Traces every LSP anew, since a link anywhere can change where a node SID leads, unless links have only failed.
     * Only those worse off move.
     */
    void topologyChanged(final PathFinder finder) {
        final var cause = TopologyDiff.describe(world.network.topology(), finder.topology());
        final var network = new Network(finder);
        final var lsps = world.lsps();
        final var rerouted = new HashSet<Lsp>();
        final var traced = new IdentityHashMap<Route, Optional<Route>>();
        final var spared = TopologyDiff.spares(world.network.topology(), finder.topology());
        final Function<Route, Optional<Route>> retrace = route -> spared.test(route) ? Optional.of(route)
            : traced.computeIfAbsent(route, old -> finder.trace(old.source(), old.segments()));
        for (var lsp : lsps) {
            lsp.bookings = Assessor.carryOver(lsp.bookings, network, retrace);
            final var before = lsp.route;
            if (lsp.group != null && before != null) {
                lsp.route = retrace.apply(before).orElse(null);
                if (lsp.route == null || !lsp.route.links().equals(before.links())) {
                    rerouted.add(lsp);
                }
            }
        }
        world.routers.values().forEach(router ->
            router.offers.forEach(offer -> offer.bookings = Assessor.carryOver(offer.bookings, network, retrace)));
        world.network = network;
        lsps.removeIf(lsp -> isContent(lsp) && spared.test(requireNonNull(lsp.route)));
        // Of two members of a group that now collide, the one that strayed gives way.
        lsps.sort(Comparator.comparing(lsp -> !rerouted.contains(lsp)));
        look(lsps, cause);
    }

    void configure(final PceConfig config) {
        world.config = config;
        for (var router : List.copyOf(world.routers.values())) {
            final var before = router.config;
            router.config = config.peer(router.address);
            if (!before.equals(router.config)) {
                if (router.peer != null) {
                    publisher.publish(router);
                }
                look(List.copyOf(router.lsps()), "the configuration changed");
            }
        }
    }

    void ledgerChanged(final Ledger.Change change) {
        if (change.freed() && !world.wanting.isEmpty()) {
            freed.start(world.loop, runs -> AFTER_FREEING, () ->
                look(world.wanting.stream().filter(Sweeps::competes).toList(), "another LSP made room"));
        }
        if (change.oversubscribed()) {
            oversubscribed.start(world.loop, runs -> AFTER_OVERSUBSCRIBING, () ->
                look(world.lsps().stream().filter(this::isOnOversubscribedLink).toList(), "a link is oversubscribed"));
        }
    }

    /** Optional bandwidth is assessed first, so that it shrinks before a required one is found wanting. */
    private void look(final List<Lsp> lsps, final String cause) {
        lsps.stream().filter(Sweeps::hasOptionalBandwidth).forEach(assessor::assess);
        lsps.forEach(assessor::assess);
        lsps.forEach(lsp -> steering.reconcile(lsp, cause));
    }

    /** Tells whether an LSP has all that it asks for, on one path, and waits for nothing. */
    private static boolean isContent(final Lsp lsp) {
        final var control = lsp.control;
        return lsp.route != null && lsp.misses.isEmpty() && lsp.successor == null && lsp.group == null
            && (control == null
                || !lsp.isBusy() && control.plan == null && control.trouble == null && control.agreedMisses.isEmpty());
    }

    /** An LSP that was refused waits for its back-off, or the bandwidth that it frees would bring it straight back. */
    private static boolean competes(final Lsp lsp) {
        final var trouble = lsp.control == null ? null : lsp.control.trouble;
        final var kinds = Stream.concat(lsp.requirements.stream().map(Requirement::kind),
            Stream.ofNullable(lsp.intent).flatMap(intent -> intent.request().constraints().stream())
                .map(given -> given.constraint().kind()));
        return (trouble == null || trouble.status() == LspAnswer.Status.NO_PATH)
            && kinds.anyMatch(kind -> kind == ConstraintKind.BANDWIDTH || kind == ConstraintKind.DISJOINT);
    }

    private boolean isOnOversubscribedLink(final Lsp lsp) {
        return lsp.bookings.stream()
            .anyMatch(booking -> booking.route().footprint().stream()
                .anyMatch(world.network.ledger()::isOversubscribed));
    }

    private static boolean hasOptionalBandwidth(final Lsp lsp) {
        return !lsp.bookings.isEmpty() && lsp.requirements.stream()
            .anyMatch(requirement -> requirement.optional() && requirement.kind() == ConstraintKind.BANDWIDTH);
    }
}
