package org.leeway.pcep.pce.internal;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.Refusal;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.Session;
import org.leeway.pcep.session.SessionListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries one session's events from its event loop to the PCE's thread. A fast sender is slowed by not reading from
 * it, and takes its turn with the others.
 */
final class Inbox implements SessionListener {
    private static final Logger LOG = LoggerFactory.getLogger(Inbox.class);
    private static final int EVENTS_PER_TURN = 64;

    private final Queue<Runnable> events = new ArrayDeque<>();
    private final Scheduler loop;
    private final Routers routers;
    private final CompletableFuture<Void> configured;
    private boolean draining;
    private boolean paused;

    /** Nothing is delivered before {@code configured}, so that a router never meets a PCE without its intents. */
    Inbox(final Scheduler loop, final Routers routers, final CompletableFuture<Void> configured) {
        this.loop = loop;
        this.routers = routers;
        this.configured = configured;
    }

    @Override
    public void onUp(final Session session) {
        post(session, () -> routers.up(session));
    }

    @Override
    public void onMessage(final Session session, final Message message) {
        post(session, () -> routers.received(session, message));
    }

    @Override
    public void onRefused(final Session session, final Refusal refusal) {
        post(session, () -> routers.refused(session, refusal));
    }

    @Override
    public void onDown(final Session session, final DownReason reason) {
        post(session, () -> routers.down(session, reason.detail()));
    }

    private synchronized void post(final Session session, final Runnable event) {
        events.add(event);
        if (!paused && events.size() >= PceLimits.INBOX) {
            paused = true;
            session.pauseReading();
        }
        if (!draining) {
            draining = true;
            configured.thenRunAsync(() -> drain(session), loop);
        }
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void drain(final Session session) {
        for (int i = 0; i < EVENTS_PER_TURN; i++) {
            final var event = take(session);
            if (event == null) {
                return;
            }
            try {
                event.run();
            } catch (RuntimeException e) {
                LOG.error("Closing the session with {} after an internal error", session.peerAddress(), e);
                session.close(CloseReason.NO_EXPLANATION, "internal error");
            }
        }
        loop.execute(() -> drain(session));
    }

    private synchronized @Nullable Runnable take(final Session session) {
        if (paused && events.size() <= PceLimits.INBOX / 2) {
            paused = false;
            session.resumeReading();
        }
        final var event = events.poll();
        draining = event != null;
        return event;
    }
}
