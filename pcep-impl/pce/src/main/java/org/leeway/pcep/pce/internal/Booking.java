package org.leeway.pcep.pce.internal;

import java.util.List;
import org.leeway.pcep.api.path.Route;

/** Bandwidth on every link that a route can use. One LSP's bookings share a link; they do not add up on it. */
record Booking(Route route, long bandwidth) {
    long on(final int link) {
        return route.footprint().contains(link) ? bandwidth : 0;
    }

    /** Returns what the bookings of one LSP take on a link. */
    static long on(final List<Booking> bookings, final int link) {
        long most = 0;
        for (var booking : bookings) {
            most = Math.max(most, booking.on(link));
        }
        return most;
    }
}
