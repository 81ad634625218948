package org.leeway.pcep.mdsal.state;

import java.time.Instant;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.leeway.pcep.mdsal.model.EventNodes;
import org.leeway.pcep.mdsal.model.OutcomeNodes;
import org.leeway.pcep.pce.state.PceEvent;
import org.opendaylight.mdsal.dom.api.DOMEvent;
import org.opendaylight.mdsal.dom.api.DOMNotification;
import org.opendaylight.mdsal.dom.api.DOMNotificationPublishService;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.model.api.stmt.SchemaNodeIdentifier.Absolute;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Publishes the PCE's events in order, each once the state that it speaks of can be read. */
public final class Notifier {
    /** Room for an event from each LSP of the largest router. Past it, events are dropped and counted in the log. */
    static final int MAX_QUEUED = 65_536;

    private static final Logger LOG = LoggerFactory.getLogger(Notifier.class);

    private final Semaphore room = new Semaphore(MAX_QUEUED);
    private final AtomicLong dropped = new AtomicLong();
    private final DOMNotificationPublishService service;
    private final EventNodes nodes;
    private final Executor thread;

    /**
     * Makes a notifier.
     *
     * @param thread is blocked for as long as a subscriber does not keep up
     */
    public Notifier(final DOMNotificationPublishService service, final OutcomeNodes outcomes, final Executor thread) {
        this.service = service;
        this.thread = thread;
        nodes = new EventNodes(outcomes);
    }

    /** Publishes a notification that is not worth waiting for. Returns false if subscribers do not keep up. */
    public static boolean offer(final DOMNotificationPublishService service, final ContainerNode body) {
        return !DOMNotificationPublishService.REJECTED.equals(
            service.offerNotification(new Notification(body, Instant.now())));
    }

    void publish(final PceEvent event, final Future<Void> written) {
        if (room.tryAcquire()) {
            final var time = Instant.now();
            thread.execute(() -> send(event, time, written));
        } else if (dropped.getAndIncrement() == 0) {
            LOG.warn("{} notifications are waiting for a subscriber or the datastore; more are dropped", MAX_QUEUED);
        }
    }

    private void send(final PceEvent event, final Instant time, final Future<Void> written) {
        try {
            written.get();
            service.putNotification(new Notification(nodes.body(event), time));
        } catch (ExecutionException e) {
            LOG.warn("A notification was dropped", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            room.release();
        }
        if (room.availablePermits() == MAX_QUEUED && dropped.get() > 0) {
            LOG.warn("Notifications have caught up, after {} were dropped", dropped.getAndSet(0));
        }
    }

    private record Notification(ContainerNode getBody, Instant getEventInstant) implements DOMNotification, DOMEvent {
        @Override
        public Absolute getType() {
            return Absolute.of(getBody.name().getNodeType());
        }
    }
}
