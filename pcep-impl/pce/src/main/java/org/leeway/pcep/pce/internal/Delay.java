package org.leeway.pcep.pce.internal;

import java.time.Duration;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.session.Scheduler;

/** A wait that runs at most once at a time, and remembers how often it has run of late. */
final class Delay {
    private Scheduler.@Nullable Cancellable timer;
    private boolean over;
    private int runs;
    private long calmAt;

    /** Starts the wait, unless it runs. Its length depends on the runs so far; twice as long a calm forgets them. */
    void start(final Scheduler loop, final IntFunction<Duration> length, final Runnable then) {
        if (timer != null) {
            return;
        }
        if (loop.nanoTime() - calmAt > 0) {
            runs = 0;
        }
        final var wait = length.apply(runs++);
        calmAt = loop.nanoTime() + 3 * wait.toNanos();
        timer = loop.schedule(wait, () -> {
            timer = null;
            over = true;
            then.run();
        });
    }

    /** Tells, once, that the wait has ended. */
    boolean takeOver() {
        final boolean was = over;
        over = false;
        return was;
    }

    void cancel() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
        over = false;
    }
}
