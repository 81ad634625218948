package org.leeway.pcep.session.impl;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.leeway.pcep.session.Limits;
import org.leeway.pcep.session.Scheduler;

/**
 * The bounded queue between a session's senders, on any thread, and its connection. What is sent in one turn of the
 * event loop goes out in few writes, each of whole messages.
 */
final class Output {
    private static final int HIGH_WATER = 256 << 10;
    private static final int LOW_WATER = 64 << 10;

    private final Outbox outbox = new Outbox();
    private final Connection connection;
    private final Scheduler scheduler;
    private final Supplier<Limits> limits;
    private final Runnable onWritable;
    private final Consumer<String> onBlocked;
    private boolean drainScheduled;
    private boolean full;
    private boolean ended;
    private Optional<Scheduler.Cancellable> stall = Optional.empty();

    Output(Connection connection, Scheduler scheduler, Supplier<Limits> limits, Runnable onWritable,
            Consumer<String> onBlocked) {
        this.connection = connection;
        this.scheduler = scheduler;
        this.limits = limits;
        this.onWritable = onWritable;
        this.onBlocked = onBlocked;
    }

    /** Queues an encoded message, or returns false. */
    synchronized boolean add(byte[] message) {
        if (ended) {
            return false;
        }
        int limit = limits.get().maxQueuedBytes();
        if (outbox.bytes() + message.length > limit) {
            discard();
            onBlocked.accept("more than " + limit + " bytes were waiting for the peer to read them");
            return false;
        }
        outbox.add(message);
        full |= outbox.bytes() >= Math.min(HIGH_WATER, limit / 2);
        scheduleDrain();
        return true;
    }

    synchronized boolean isWritable() {
        return !full && !ended;
    }

    synchronized void scheduleDrain() {
        if (!drainScheduled) {
            drainScheduled = true;
            scheduler.execute(this::drain);
        }
    }

    /** Writes all that is queued, whether or not the connection has room. */
    void flush() {
        for (var batch = take(); batch.length > 0; batch = take()) {
            connection.write(batch);
        }
    }

    /** Takes no more, and writes or drops what is queued. */
    void end(boolean graceful) {
        synchronized (this) {
            ended = true;
        }
        if (graceful) {
            flush();
        }
        discard();
        cancelStall();
    }

    private void drain() {
        synchronized (this) {
            drainScheduled = false;
        }
        while (connection.isWritable()) {
            var batch = take();
            if (batch.length == 0) {
                break;
            }
            cancelStall();
            connection.write(batch);
        }
        if (stall.isEmpty() && !connection.isWritable() && waiting()) {
            var timeout = limits.get().writeTimeout();
            stall = Optional.of(scheduler.schedule(timeout,
                () -> onBlocked.accept("the peer read nothing for " + timeout.toSeconds() + " s")));
        }
        if (becameWritable()) {
            onWritable.run();
        }
    }

    private void cancelStall() {
        stall.ifPresent(Scheduler.Cancellable::cancel);
        stall = Optional.empty();
    }

    private synchronized boolean waiting() {
        return outbox.bytes() > 0;
    }

    private synchronized boolean becameWritable() {
        if (ended || !full || outbox.bytes() > Math.min(LOW_WATER, limits.get().maxQueuedBytes() / 8)) {
            return false;
        }
        full = false;
        return true;
    }

    private synchronized byte[] take() {
        return outbox.take();
    }

    private synchronized void discard() {
        ended = true;
        outbox.clear();
    }
}
