package org.leeway.pcep.cli.controller;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Optional;

/** Waits for something that can only be found out by asking. */
public final class Poll {
    private static final long INTERVAL_MILLIS = 100;

    /** A question whose answer is empty for "not yet". */
    @FunctionalInterface
    public interface Question<T> {
        Optional<T> ask() throws IOException;
    }

    private Poll() {
    }

    /** Returns the first answer, or fails with a message that ends in {@code awaited}. */
    public static <T> T until(final String awaited, final Duration limit, final Question<T> question)
            throws IOException {
        final long start = System.nanoTime();
        do {
            final Optional<T> answer = question.ask();
            if (answer.isPresent()) {
                return answer.orElseThrow();
            }
            try {
                Thread.sleep(INTERVAL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw (IOException) new InterruptedIOException("interrupted while waiting for " + awaited).initCause(e);
            }
        } while (System.nanoTime() - start < limit.toNanos());
        throw new IOException("waited " + limit.toSeconds() + " s in vain for " + awaited);
    }
}
