package org.leeway.pcep.pcc;

import java.util.ArrayDeque;
import java.util.Queue;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.session.Session;

/**
 * Sends in order, and no faster than the PCE reads. A message is built only when its turn comes, so a synchronization
 * costs a few words for each LSP. Nothing is merged or dropped (RFC 8231 section 6.1).
 */
final class Outbox {
    /** How many messages may wait beyond one for each LSP that the PCC can have. */
    static final int SPARE = 100_000;

    /** After this many messages the other routers on the same thread get their turn. */
    private static final int BURST = 256;

    private final Session session;
    private final int limit;
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private boolean scheduled;
    private boolean closed;

    Outbox(Session session, int maxLsps) {
        this.session = session;
        limit = maxLsps + SPARE;
    }

    /** Runs a task that sends a message, after those before it and once the session is writable. */
    void add(Runnable sender) {
        if (waiting.size() >= limit) {
            close();
            session.close(CloseReason.NO_EXPLANATION, "the PCE has left " + limit + " messages unread");
        } else if (!closed) {
            waiting.add(sender);
            resume();
        }
    }

    void resume() {
        if (!scheduled && !waiting.isEmpty()) {
            scheduled = true;
            session.scheduler().execute(this::drain);
        }
    }

    void close() {
        closed = true;
        waiting.clear();
    }

    private void drain() {
        scheduled = false;
        for (int i = 0; i < BURST && !waiting.isEmpty() && session.isWritable(); i++) {
            waiting.remove().run();
        }
        if (session.isWritable()) {
            resume();
        }
    }
}
