package org.leeway.pcep.session.impl;

import java.time.Duration;

/** Lets one log line through a minute, so that a peer cannot fill the log. */
final class LogThrottle {
    private static final long MINUTE = Duration.ofMinutes(1).toNanos();

    private boolean used;
    private long last;

    /** Tells whether to log at this monotonic time. */
    synchronized boolean allows(long now) {
        if (used && now - last < MINUTE) {
            return false;
        }
        used = true;
        last = now;
        return true;
    }
}
