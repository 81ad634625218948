package org.leeway.pcep.conformance;

import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The end of a wait that spans several socket calls. */
record Deadline(long nanoTime) {
    static Deadline after(Duration wait) {
        return new Deadline(System.nanoTime() + wait.toNanos());
    }

    /** The time left, which is never the zero that a socket takes for no limit. */
    int remainingMillis() throws SocketTimeoutException {
        final long left = TimeUnit.NANOSECONDS.toMillis(nanoTime - System.nanoTime());
        if (left <= 0) {
            throw new SocketTimeoutException();
        }
        return Math.toIntExact(left);
    }
}
