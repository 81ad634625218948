package org.leeway.pcep.mdsal;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.leeway.pcep.session.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The threads of a running PCE, named {@code leeway-JOB-N}. */
final class Threads implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Threads.class);
    private static final long STOP_SECONDS = 5;

    private final List<ExecutorService> pools = new ArrayList<>();

    Scheduler single(final String job) {
        return Scheduler.of(pool(job, 1));
    }

    ScheduledExecutorService pool(final String job, final int size) {
        final var pool = new ScheduledThreadPoolExecutor(size,
            new ThreadFactoryBuilder().setNameFormat("leeway-" + job + "-%d").setDaemon(true).build());
        // Most timers are cancelled, and should not be kept until they would have run.
        pool.setRemoveOnCancelPolicy(true);
        pools.add(pool);
        return pool;
    }

    /** Waits a while for a step of stopping. */
    static void await(final Future<?> step) {
        try {
            step.get(STOP_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            LOG.warn("A step of stopping did not finish", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        pools.forEach(ExecutorService::shutdownNow);
        try {
            for (var pool : pools) {
                if (!pool.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS)) {
                    LOG.warn("Threads are still running: {}", pool);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
