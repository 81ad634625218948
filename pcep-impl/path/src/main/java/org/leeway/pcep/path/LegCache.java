package org.leeway.pcep.path;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The legs that were last traced on the whole network, in a table of fixed size. LSPs have far more different paths
 * than different segments.
 */
final class LegCache {
    private static final int SLOT_BITS = 15;

    private final AtomicReferenceArray<@Nullable Entry> slots = new AtomicReferenceArray<>(1 << SLOT_BITS);

    private record Entry(long ends, Optional<Leg> leg) {
    }

    Optional<Leg> get(final int start, final int end, final Igp igp) {
        final long ends = (long) start << Integer.SIZE | end;
        final int slot = (int) (ends * 0x9E3779B97F4A7C15L >>> Long.SIZE - SLOT_BITS);
        var known = slots.get(slot);
        if (known == null || known.ends != ends) {
            known = new Entry(ends, igp.leg(start, end));
            slots.set(slot, known);
        }
        return known.leg;
    }
}
