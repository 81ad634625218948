package org.leeway.pcep.cli.controller;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;

/** A line that grows by a dot each second while it is run, and ends with the time that a start took. */
public final class BootDots implements Runnable, AutoCloseable {
    private final Instant start = Instant.now();
    private final PrintWriter out;

    private long seconds;

    public BootDots(final PrintWriter out, final String title) {
        this.out = out;
        out.printf("%s ", title);
    }

    @Override
    public void run() {
        final long now = Duration.between(start, Instant.now()).toSeconds();
        if (seconds != now) {
            seconds = now;
            out.printf(".");
        }
    }

    @Override
    public void close() {
        out.printf(" %d s%n", seconds);
    }
}
