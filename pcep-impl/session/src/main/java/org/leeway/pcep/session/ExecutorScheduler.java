package org.leeway.pcep.session;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A {@link Scheduler} on a real thread and the system's clocks. */
record ExecutorScheduler(ScheduledExecutorService executor) implements Scheduler {
    private static final Logger LOG = LoggerFactory.getLogger(ExecutorScheduler.class);

    @Override
    public void execute(Runnable task) {
        try {
            executor.execute(() -> runLogged(task));
        } catch (RejectedExecutionException e) {
            dropIfShutDown(e);
        }
    }

    @Override
    public Cancellable schedule(Duration delay, Runnable task) {
        try {
            var future = executor.schedule(() -> runLogged(task), delay.toNanos(), TimeUnit.NANOSECONDS);
            return () -> future.cancel(false);
        } catch (RejectedExecutionException e) {
            dropIfShutDown(e);
            return () -> { };
        }
    }

    @Override
    public long nanoTime() {
        return System.nanoTime();
    }

    @Override
    public Instant now() {
        return Instant.now();
    }

    private void dropIfShutDown(RejectedExecutionException rejection) {
        if (!executor.isShutdown()) {
            throw rejection;
        }
        LOG.debug("Dropped a task given after shutdown", rejection);
    }

    // A scheduled executor keeps a failure in a future that nobody reads.
    @SuppressWarnings("checkstyle:IllegalCatch")
    private static void runLogged(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException e) {
            LOG.error("A task failed", e);
        }
    }
}
