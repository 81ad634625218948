package org.leeway.pcep.probe;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Blocking, with failures that JMX can carry to a client that lacks the controller's classes. */
final class Waits {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Duration MIN_INTERVAL = Duration.ofMillis(10);
    private static final Duration MAX_INTERVAL = Duration.ofMillis(50);

    /** One of a number of calls. */
    @FunctionalInterface
    interface Call {
        void make(int index) throws IOException;
    }

    /** How much of something is left to do. */
    @FunctionalInterface
    interface Remainder {
        long count() throws IOException;
    }

    private Waits() {
    }

    @SuppressWarnings("checkstyle:AvoidHidingCauseException")
    static <T> T get(final Future<T> future) throws IOException {
        try {
            return future.get();
        } catch (ExecutionException e) {
            throw new IOException(e.getCause().toString());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
    }

    static void untilNone(final String things, final Remainder remainder) throws IOException {
        long changed = System.nanoTime();
        long before = 0;
        while (true) {
            final long asked = System.nanoTime();
            final long left = remainder.count();
            if (left == 0) {
                return;
            } else if (left != before) {
                before = left;
                changed = System.nanoTime();
            } else if (System.nanoTime() - changed > PATIENCE.toNanos()) {
                throw new IOException("waited in vain for " + left + " " + things);
            }
            // Asking about thousands of routers must not take the processor from them.
            LockSupport.parkNanos(
                Math.min(MAX_INTERVAL.toNanos(), MIN_INTERVAL.toNanos() + 4 * (System.nanoTime() - asked)));
        }
    }

    /** Times calls from several threads, each of which makes its next when its last is answered. */
    static long timeCalls(final int callers, final int calls, final Call call) throws IOException {
        final var next = new AtomicInteger();
        final Callable<Boolean> caller = () -> {
            for (int index = next.getAndIncrement(); index < calls; index = next.getAndIncrement()) {
                call.make(index);
            }
            return true;
        };
        final var threads = Executors.newFixedThreadPool(callers);
        try {
            final long start = System.nanoTime();
            for (var running : Collections.nCopies(callers, caller).stream().map(threads::submit).toList()) {
                get(running);
            }
            return System.nanoTime() - start;
        } finally {
            threads.shutdownNow();
        }
    }
}
