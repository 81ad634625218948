package org.leeway.pcep.cli.bench;

import java.util.ArrayList;
import java.util.List;

/** Measurements of one thing; those of time are in nanoseconds. */
final class Samples {
    private final List<Long> values = new ArrayList<>();
    private int toIgnore;

    Samples() {
        this(0);
    }

    /** The first so many do not count. */
    Samples(final int warmUp) {
        toIgnore = warmUp;
    }

    void add(final long value) {
        if (toIgnore > 0) {
            toIgnore--;
        } else {
            values.add(value);
        }
    }

    int size() {
        return values.size();
    }

    /** Returns the least value that this share of them do not exceed. */
    double quantile(final double share) {
        return values.stream().sorted().skip(Math.max(0, (long) Math.ceil(share * size()) - 1)).findFirst()
            .orElseThrow();
    }

    double median() {
        return quantile(0.5);
    }

    /** Returns how many a second were done, if each time is that of so many. */
    double rate(final int count) {
        return count * 1e9 / median();
    }
}
