package org.leeway.pcep.pce.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.path.Miss;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.state.Outcome;

/** Measures an LSP against the network: where it runs, what it misses, what it reserves. */
final class Assessor {
    private final World world;
    private final Consumer<Ledger.Change> changes;

    Assessor(final World world, final Consumer<Ledger.Change> changes) {
        this.world = world;
        this.changes = changes;
    }

    /** Brings all that is derived for an LSP up to date. */
    void assess(final Lsp lsp) {
        final var network = world.network;
        final var before = lsp.route;
        final var reported = lsp.reported;
        final var intent = lsp.intentInForce();
        final var demand = reported == null ? Demand.NONE : lsp.demand(intent, network.topology());
        lsp.path = reported == null ? Outcome.NONE
            : network.trace(lsp.source(intent), lsp.destination(intent), reported.ero());
        final var route = lsp.path.route().orElse(null);
        final var plan = lsp.control == null ? null : lsp.control.plan;
        final var group = (plan != null ? plan.demand() : demand).group();
        final boolean left = world.groups.move(lsp, group.orElse(null));

        lsp.route = route;
        lsp.traced |= route != null;
        lsp.requirements = world.shared.requirements.of(demand.requirements());
        lsp.misses = route == null ? List.of() : check(lsp, intent, demand, route);

        final var bookings = new ArrayList<Booking>();
        // A router that has kept control signals all of its bandwidth, whatever is free.
        book(bookings, route, lsp.isDelegated() ? demand.reservation(lsp.misses) : demand.bandwidth());
        if (lsp.successor != null) {
            book(bookings, lsp.trace(network, intent, lsp.successor.ero()).orElse(null),
                demand.reservation(lsp.agreedMisses()));
        }
        if (plan != null) {
            book(bookings, lsp.trace(network, plan.intent(), plan.ero()).orElse(null),
                plan.demand().reservation(plan.misses()));
        }
        rebook(lsp.bookings, bookings);
        lsp.bookings = List.copyOf(bookings);
        if (left || lsp.group != null && !Objects.equals(before, route)) {
            changes.accept(new Ledger.Change(true, false));
            world.groups.partners(lsp.group, lsp).forEach(world.wanting::add);
        }
    }

    /** Returns what a route would miss of a demand, with the LSP's own bandwidth counted as free. */
    List<Miss> check(final Lsp lsp, final @Nullable Intent intent, final Demand demand, final Route route) {
        if (demand.terms().isEmpty()) {
            return List.of();
        }
        final var network = world.network;
        final var partners = world.groups.partners(demand.group().orElse(null), lsp);
        return network.finder().check(
            demand.request(route.source(), route.destination(), lsp.signalling(intent), OptionalInt.empty()), route,
            network.ledger().now(lsp.bookings), Groups.routes(partners, network));
    }

    /** Replaces bookings in the ledger, and has others look again where that can matter to them. */
    void rebook(final List<Booking> before, final List<Booking> after) {
        if (!before.equals(after)) {
            changes.accept(world.network.ledger().replace(before, after));
        }
    }

    /** Returns bookings made on an earlier network as they stand on a new one, where it enters them. */
    static List<Booking> carryOver(final List<Booking> bookings, final Network network,
            final Function<Route, Optional<Route>> retrace) {
        if (bookings.isEmpty()) {
            return bookings;
        }
        final var carried = new ArrayList<Booking>();
        for (var booking : bookings) {
            book(carried, retrace.apply(booking.route()).orElse(null), booking.bandwidth());
        }
        network.ledger().replace(List.of(), carried);
        return List.copyOf(carried);
    }

    static void book(final List<Booking> bookings, final @Nullable Route route, final long bandwidth) {
        if (route != null && bandwidth > 0) {
            bookings.add(new Booking(route, bandwidth));
        }
    }
}
