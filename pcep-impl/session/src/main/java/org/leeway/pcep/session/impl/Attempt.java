package org.leeway.pcep.session.impl;

import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.session.Connector;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.Session;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.SessionFailedException;
import org.leeway.pcep.session.SessionListener;

/** One attempt of a client at a session: it keeps the promise of {@link Connector#connect}. */
public final class Attempt extends ForwardingListener {
    private final CompletableFuture<Session> result = new CompletableFuture<>();

    public Attempt(SessionListener listener) {
        super(listener);
    }

    /** Returns the future for the caller. */
    @SuppressFBWarnings(value = "EI_EXPOSE_REP", justification = "The caller may cancel it")
    public CompletableFuture<Session> result() {
        return result;
    }

    /** Makes the session for a connection that has come up. */
    public SessionDriver connected(Connection connection, Scheduler scheduler, SessionConfig config, int sessionId) {
        var session = new SessionDriver(connection, scheduler, config, sessionId, Slot.UNCONTESTED, this);
        result.whenComplete((established, failure) -> {
            if (result.isCancelled()) {
                session.close(CloseReason.NO_EXPLANATION, "the attempt was cancelled");
            }
        });
        return session;
    }

    @Override
    public void onUp(Session session) {
        try {
            super.onUp(session);
        } finally {
            result.complete(session);
        }
    }

    @Override
    public void onFailed(InetSocketAddress peer, DownReason reason) {
        try {
            super.onFailed(peer, reason);
        } finally {
            result.completeExceptionally(new SessionFailedException(reason));
        }
    }
}
