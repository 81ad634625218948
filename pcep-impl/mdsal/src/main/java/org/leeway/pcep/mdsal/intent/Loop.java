package org.leeway.pcep.mdsal.intent;

import java.time.Duration;
import java.time.Instant;
import org.leeway.pcep.session.Scheduler;

/** The PCE's thread. */
public final class Loop implements Scheduler {
    private final Scheduler thread;

    public Loop(final Scheduler thread) {
        this.thread = thread;
    }

    /** Runs {@code submissions} at once. No other thread's task comes between those that it submits. */
    public synchronized void together(final Runnable submissions) {
        submissions.run();
    }

    @Override
    public synchronized void execute(final Runnable task) {
        thread.execute(task);
    }

    @Override
    public Cancellable schedule(final Duration delay, final Runnable task) {
        return thread.schedule(delay, task);
    }

    @Override
    public long nanoTime() {
        return thread.nanoTime();
    }

    @Override
    public Instant now() {
        return thread.now();
    }
}
