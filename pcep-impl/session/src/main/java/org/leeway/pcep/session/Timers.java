package org.leeway.pcep.session;

import org.leeway.pcep.api.object.OpenObject;

/**
 * The timers of one Open, in seconds (RFC 5440 7.3).
 *
 * @param keepalive the sender's longest silence; 0 if it sends no Keepalives
 * @param deadTimer the silence after which the sender may be given up; 0 for never
 */
public record Timers(int keepalive, int deadTimer) {
    /** The values that RFC 5440 recommends. */
    public static final Timers DEFAULT = new Timers(30, 120);
    /** The longest that a timer can be. */
    public static final int MAX = 255;

    public Timers {
        if (keepalive < 0 || keepalive > MAX || deadTimer < 0 || deadTimer > MAX) {
            throw new IllegalArgumentException("keepalive %d and dead timer %d must each be 0 to 255 seconds"
                .formatted(keepalive, deadTimer));
        }
    }

    /** Returns the timers that an Open holds. */
    public static Timers of(OpenObject open) {
        return new Timers(open.keepalive(), open.deadTimer());
    }

    /** Tells whether silence ever ends the session: without Keepalives the dead timer is ignored. */
    public boolean expires() {
        return keepalive != 0 && deadTimer != 0;
    }

    /** Tells whether a Keepalive is due no sooner than the dead timer, so that an idle session could not last. */
    public boolean starves() {
        return expires() && deadTimer <= keepalive;
    }
}
