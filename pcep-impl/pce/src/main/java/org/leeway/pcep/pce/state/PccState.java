package org.leeway.pcep.pce.state;

import java.net.InetAddress;
import java.time.Instant;
import java.util.Optional;
import org.leeway.pcep.pce.config.Dialect;
import org.leeway.pcep.session.Session;

/**
 * A router that is connected, or was within the state timeout.
 *
 * @param stale its LSPs are, or may be, those of an earlier session
 */
public record PccState(InetAddress address, boolean stale, Optional<Connected> connected) {
    /** The router's session, for its negotiation and counters; only the PCE sends on it. */
    public record Connected(Session session, Instant since, Dialect dialect, boolean synchronised) {
    }
}
