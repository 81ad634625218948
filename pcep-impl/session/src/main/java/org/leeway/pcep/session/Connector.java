package org.leeway.pcep.session;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;

/** How a PCC reaches a PCE: over TCP, or in memory in a test. */
@FunctionalInterface
public interface Connector {
    /**
     * Makes one attempt at a session; retries are the caller's. The listener may hear of a failure within this call.
     *
     * @param source the local address, by which the PCE knows the PCC; the wildcard address leaves it to the system
     * @return completes after the listener's {@code onUp}, or with a {@link SessionFailedException} after its
     *         {@code onFailed}; cancelling it abandons the attempt
     */
    CompletableFuture<Session> connect(InetAddress source, InetSocketAddress pce, SessionConfig config,
        SessionListener listener);
}
