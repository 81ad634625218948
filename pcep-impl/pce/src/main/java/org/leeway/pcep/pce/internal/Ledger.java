package org.leeway.pcep.pce.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.path.Conditions;
import org.leeway.pcep.api.path.Footprint;
import org.leeway.pcep.api.topology.Topology;

/** The bandwidth reserved on each link of one topology. The PCE's thread writes it; any thread may take a snapshot. */
final class Ledger {
    /** Far above any link, and low enough that the sum over all LSPs that a router can claim does not overflow. */
    private static final long MAX_BOOKING = 1L << 50;

    private final long[] capacity;
    private final long[] reserved;
    private long @Nullable [] snapshot;

    /** What a change of bookings did to the links. */
    record Change(boolean freed, boolean oversubscribed) {
    }

    Ledger(final Topology topology) {
        capacity = topology.links().stream().mapToLong(link -> link.bandwidth().orElse(0)).toArray();
        reserved = new long[capacity.length];
    }

    /** Replaces the bookings of one LSP. */
    synchronized Change replace(final List<Booking> before, final List<Booking> after) {
        boolean freed = false;
        boolean oversubscribed = false;
        for (int link : links(before, after)) {
            final long more = charge(after, link) - charge(before, link);
            if (more != 0) {
                snapshot = null;
                reserved[link] += more;
                freed |= more < 0;
                oversubscribed |= more > 0 && isOversubscribed(link);
            }
        }
        return new Change(freed, oversubscribed);
    }

    synchronized boolean isOversubscribed(final int link) {
        return reserved[link] > capacity[link];
    }

    /** Tells whether a booking fits, for an LSP that has {@code own} already. */
    boolean fits(final Booking booking, final List<Booking> own) {
        return booking.bandwidth() == 0
            || booking.route().footprint().stream().allMatch(link -> free(link, own) >= booking.bandwidth());
    }

    /** Returns what is free for an LSP that has {@code own} already. It follows the ledger, so use it at once. */
    Conditions now(final List<Booking> own) {
        return Conditions.of(link -> free(link, own));
    }

    /** Returns what is free if some LSPs give their bookings up, as it stands now and for good. */
    synchronized IntToLongFunction snapshot(final List<List<Booking>> givenUp) {
        final var taken = snapshot != null ? snapshot : reserved.clone();
        snapshot = taken;
        // A search asks about many links, and few of them are given up.
        final var touched = new BitSet();
        givenUp.forEach(own -> own.forEach(booking -> booking.route().footprint().stream().forEach(touched::set)));
        return link -> {
            long used = taken[link];
            if (touched.get(link)) {
                for (var own : givenUp) {
                    used -= charge(own, link);
                }
            }
            return Math.max(0, capacity[link] - used);
        };
    }

    private synchronized long free(final int link, final List<Booking> own) {
        return Math.max(0, capacity[link] - (reserved[link] - charge(own, link)));
    }

    private static long charge(final List<Booking> bookings, final int link) {
        return Math.min(Booking.on(bookings, link), MAX_BOOKING);
    }

    private static int[] links(final List<Booking> before, final List<Booking> after) {
        var all = new int[0];
        for (var bookings : List.of(before, after)) {
            for (var booking : bookings) {
                final var more = booking.route().footprint().toArray();
                all = Arrays.copyOf(all, all.length + more.length);
                System.arraycopy(more, 0, all, all.length - more.length, more.length);
            }
        }
        return Footprint.of(all).toArray();
    }
}
