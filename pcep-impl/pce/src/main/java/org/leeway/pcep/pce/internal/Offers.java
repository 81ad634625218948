package org.leeway.pcep.pce.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.Request;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.pce.internal.wire.Hops;

/**
 * Holds the bandwidth of the paths in PCReps until routers take them up. It also carries a request's P flags over to
 * the LSP, since without RELAX its reports cannot say what is optional.
 */
final class Offers {
    private final World world;
    private final Assessor assessor;

    Offers(final World world, final Assessor assessor) {
        this.world = world;
        this.assessor = assessor;
    }

    void make(final Router router, final Request request, final Plan plan, final Route route) {
        if (router.offers.size() >= PceLimits.PATH_REQUESTS_PER_ROUTER) {
            drop(router, router.offers.iterator().next());
        }
        final var offer = new Offer(request, plan);
        final var bookings = new ArrayList<Booking>();
        Assessor.book(bookings, route, plan.demand().reservation(plan.misses()));
        assessor.rebook(List.of(), bookings);
        offer.bookings = bookings;
        offer.expiry = world.loop.schedule(world.timers().request(), () -> drop(router, offer));
        router.offers.add(offer);
    }

    /** Returns the offer that a reported LSP has taken up, if any. A request need not name its LSP. */
    @Nullable Offer take(final Lsp lsp, final Reported reported) {
        if (lsp.router.offers.isEmpty()) {
            return null;
        }
        final var path = Hops.text(reported.ero());
        for (var offer : lsp.router.offers) {
            final var named = offer.request.lsp();
            if (offer.path.equals(path) && (named != null && named.plspId() != 0 ? named.plspId() == reported.plspId()
                    : reported.destination() == null || offer.request.endPoints().destination()
                            .equals(reported.destination()))) {
                drop(lsp.router, offer);
                return offer;
            }
        }
        return null;
    }

    /** Returns the routes offered to members of a disjoint group. */
    List<Route> routes(final String group) {
        return world.routers.values().stream().flatMap(router -> router.offers.stream())
            .filter(offer -> offer.plan.demand().group().equals(Optional.of(group)))
            .flatMap(offer -> world.network.trace(offer.request.endPoints().source(), null, offer.plan.ero()).route()
                .stream())
            .toList();
    }

    private void drop(final Router router, final Offer offer) {
        offer.expiry.cancel();
        router.offers.remove(offer);
        assessor.rebook(offer.bookings, List.of());
        world.tidy(router);
    }
}
