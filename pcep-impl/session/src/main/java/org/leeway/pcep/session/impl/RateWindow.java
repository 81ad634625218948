package org.leeway.pcep.session.impl;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/** Counts events over the last minute. */
final class RateWindow {
    private static final long MINUTE = Duration.ofMinutes(1).toNanos();

    private final Deque<Long> times = new ArrayDeque<>(1);

    /** Records an event and returns how many the last minute holds. The caller stops at its limit. */
    int add(long now) {
        while (!times.isEmpty() && now - times.getFirst() >= MINUTE) {
            times.removeFirst();
        }
        times.add(now);
        return times.size();
    }
}
