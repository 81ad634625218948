package org.leeway.pcep.session;

import java.time.Duration;

/**
 * What one session may cost.
 *
 * @param maxUnknownMessages this many messages of unknown type in a minute close the session (RFC 5440 6.9)
 * @param maxUnknownRequests this many unknown requests or replies in a minute close the session (RFC 5440 7.4.2)
 * @param maxQueuedBytes more output than this waiting for the peer closes the session
 * @param writeTimeout output that waits this long while the peer reads nothing closes the session
 */
public record Limits(int maxUnknownMessages, int maxUnknownRequests, int maxQueuedBytes, Duration writeTimeout) {
    /** The RFC's five and five, and room for 65,535 reports of 500 bytes. */
    public static final Limits DEFAULT = new Limits(5, 5, 32 << 20, Duration.ofMinutes(2));

    public Limits {
        if (maxUnknownMessages < 1 || maxUnknownRequests < 1 || maxQueuedBytes < 1
                || writeTimeout.compareTo(Duration.ZERO) <= 0) {
            throw new IllegalArgumentException("every limit of a session must be above zero");
        }
    }

    /** Returns these limits with other bounds on output. */
    public Limits withOutput(int bytes, Duration timeout) {
        return new Limits(maxUnknownMessages, maxUnknownRequests, bytes, timeout);
    }
}
