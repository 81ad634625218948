package org.leeway.pcep.pcc;

import java.time.Duration;

/**
 * How long a PCC waits. The first two start together when a session ends (RFC 8231 section 5.7.2.2).
 *
 * @param redelegation until the delegations are revoked
 * @param state until what the PCE set is flushed from an LSP that it no longer controls
 * @param request until a path request that was not answered with a path is made again
 * @param minBackoff before the first attempt to reconnect; each further one waits twice as long
 * @param maxBackoff the longest wait between attempts
 */
public record Timeouts(Duration redelegation, Duration state, Duration request, Duration minBackoff,
        Duration maxBackoff) {
    /** The first two are those that RFC 8231 section 9.1 recommends. */
    public static final Timeouts DEFAULT = new Timeouts(Duration.ofSeconds(30), Duration.ofSeconds(60),
        Duration.ofSeconds(30), Duration.ofSeconds(1), Duration.ofSeconds(16));

    public Timeouts {
        if (redelegation.isNegative() || state.compareTo(redelegation) < 0) {
            throw new IllegalArgumentException("the state timeout must not be shorter than the redelegation timeout");
        }
        if (request.toMillis() < 1 || minBackoff.toMillis() < 1 || maxBackoff.compareTo(minBackoff) < 0) {
            throw new IllegalArgumentException("the waits between requests and between connections must be at least "
                + "1 ms, and the back-off must not fall");
        }
    }

    public Timeouts withCleanup(Duration newRedelegation, Duration newState) {
        return new Timeouts(newRedelegation, newState, request, minBackoff, maxBackoff);
    }

    public Timeouts withBackoff(Duration min, Duration max) {
        return new Timeouts(redelegation, state, request, min, max);
    }
}
