package org.leeway.pcep.cli.bench;

import java.io.PrintWriter;
import java.util.Locale;

/** Prints figures as they come, each beside its target if it has one. */
final class Table {
    private final PrintWriter out;

    Table(final PrintWriter out) {
        this.out = out;
    }

    void heading(final String format, final Object... values) {
        out.printf("%n%s%n", text(format, values));
    }

    void row(final String label, final String format, final Object... values) {
        out.printf("  %-38s %s%n", label, text(format, values));
    }

    void target(final String label, final String figure, final String target, final boolean met) {
        row(label, "%-24s %s: %s", figure, met ? "met" : "MISSED", target);
    }

    /** Prints the rate of rounds that each did so many things. */
    void rate(final String label, final int count, final Samples times) {
        row(label, "%,9.0f a second, %.2f s (%.2f to %.2f)", times.rate(count), times.median() / 1e9,
            times.quantile(0) / 1e9, times.quantile(1) / 1e9);
    }

    static String text(final String format, final Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
