package org.leeway.pcep.pce.config;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * How long the PCE waits.
 *
 * @param request for a router's answer
 * @param settle for an acknowledged LSP to come up, before a caller is answered
 * @param stateTimeout before it forgets the LSPs of a router that is away
 * @param holdDown before an LSP moves to win a constraint back, at first
 * @param initialBackOff before it asks a router again, at first
 * @param maxBackOff the longest that the back-off and the hold-down grow
 */
public record PceTimers(Duration request, Duration settle, Duration stateTimeout, Duration holdDown,
        Duration initialBackOff, Duration maxBackOff) {
    public static final PceTimers DEFAULT = new PceTimers(Duration.ofSeconds(30), Duration.ofSeconds(1),
        Duration.ofMinutes(10), Duration.ofSeconds(2), Duration.ofSeconds(1), Duration.ofMinutes(5));

    private static final int MAX_DOUBLINGS = 20;

    /** Returns the wait after so many attempts that did not help. */
    public Duration backOff(final int attempts) {
        return doubled(initialBackOff, attempts);
    }

    /** Returns the wait before a restoration, for an LSP that has lost so many recent ones again. */
    public Duration holdDown(final int flaps) {
        return doubled(holdDown, flaps);
    }

    private Duration doubled(final Duration first, final int times) {
        final var ceiling = Collections.max(List.of(first, maxBackOff));
        return Collections.min(List.of(first.multipliedBy(1L << Math.min(times, MAX_DOUBLINGS)), ceiling));
    }
}
