package org.leeway.pcep.session;

/** The timers to accept in a peer's Open or counter-proposal, in seconds, both ends included (RFC 5440 6.2). */
public record TimerRanges(int minKeepalive, int maxKeepalive, int minDeadTimer, int maxDeadTimer) {
    /** Accepts whatever the peer asks for. */
    public static final TimerRanges ANY = new TimerRanges(0, Timers.MAX, 0, Timers.MAX);

    public TimerRanges {
        requireRange("keepalive", minKeepalive, maxKeepalive);
        requireRange("dead timer", minDeadTimer, maxDeadTimer);
    }

    /** Tells whether both timers lie in their ranges. */
    public boolean accepts(Timers timers) {
        return nearest(timers).equals(timers);
    }

    /** Returns the acceptable timers that are nearest to these. */
    public Timers nearest(Timers timers) {
        int keepalive = Math.max(minKeepalive, Math.min(maxKeepalive, timers.keepalive()));
        if (keepalive == 0) {
            return new Timers(0, timers.keepalive() == 0 ? timers.deadTimer() : 0);
        }
        // A new keepalive needs a dead timer to match: four times it, as RFC 5440 7.3 recommends.
        int wanted = keepalive == timers.keepalive() ? timers.deadTimer() : 4 * keepalive;
        return new Timers(keepalive, Math.max(minDeadTimer, Math.min(maxDeadTimer, wanted)));
    }

    private static void requireRange(String name, int min, int max) {
        if (min < 0 || min > max || max > Timers.MAX) {
            throw new IllegalArgumentException("the %s range %d to %d must rise within 0 to 255 seconds"
                .formatted(name, min, max));
        }
    }
}
