package org.leeway.pcep.session.testing;

import java.time.Duration;
import org.leeway.pcep.session.Scheduler;

/** A connection in memory, and what a test can do to it. */
public final class MemoryLink {
    final Pipe toPce;
    final Pipe toPcc;

    MemoryLink(Scheduler scheduler) {
        toPce = new Pipe(scheduler);
        toPcc = new Pipe(scheduler);
    }

    /** Resets the connection: both ends see it close, and what is in flight is lost. */
    public void drop() {
        toPce.cut();
        toPcc.cut();
    }

    /** Loses all that is written from now on, and tells neither end: only their timers find out. */
    public void blackHole() {
        toPce.losing = true;
        toPcc.losing = true;
    }

    /** Delays what is written from now on, in both directions. */
    public void delay(Duration delay) {
        delay(delay, delay);
    }

    /** Delays what is written from now on, in each direction by its own time. */
    public void delay(Duration towardsPce, Duration towardsPcc) {
        toPce.delay = towardsPce;
        toPcc.delay = towardsPcc;
    }
}
