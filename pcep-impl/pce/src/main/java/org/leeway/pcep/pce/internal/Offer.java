package org.leeway.pcep.pce.internal;

import java.util.List;
import org.leeway.pcep.api.message.Request;
import org.leeway.pcep.pce.internal.wire.Hops;
import org.leeway.pcep.session.Scheduler;

/** A path that a PCRep gave a router, which has yet to report an LSP on it. */
final class Offer {
    final Request request;
    final List<Asked> asked;
    final Plan plan;
    final String path;
    List<Booking> bookings = List.of();
    Scheduler.Cancellable expiry = () -> { };

    Offer(final Request request, final Plan plan) {
        this.request = request;
        this.plan = plan;
        asked = Asked.in(request);
        path = Hops.text(plan.ero());
    }
}
