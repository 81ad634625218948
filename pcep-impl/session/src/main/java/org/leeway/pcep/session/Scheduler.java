package org.leeway.pcep.session;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;

/** A serial executor with a clock. Tasks run one at a time and in order, so what they share needs no lock. */
public interface Scheduler extends Executor {
    /** A task that has been scheduled. */
    @FunctionalInterface
    interface Cancellable {
        /** Stops the task from running, unless it has started. */
        void cancel();
    }

    /** Adapts an executor of one thread, such as a Netty event loop. Tasks given after its shutdown are dropped. */
    static Scheduler of(ScheduledExecutorService executor) {
        return new ExecutorScheduler(executor);
    }

    /** Runs a task after those already given, never inside this call. */
    @Override
    void execute(Runnable task);

    /** Runs a task once the delay has passed. */
    Cancellable schedule(Duration delay, Runnable task);

    /** Returns monotonic time, for measuring intervals. */
    long nanoTime();

    /** Returns wall time, for showing to people. */
    Instant now();
}
