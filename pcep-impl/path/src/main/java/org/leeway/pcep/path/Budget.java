package org.leeway.pcep.path;

import java.util.function.Supplier;

/**
 * The work left for one request, in steps. A step is about one link looked at or one comparison of two partial paths;
 * what takes memory costs more. Counting steps instead of time makes an answer the same on every machine.
 */
final class Budget {
    private long left;
    private long reserve;

    Budget(final long steps) {
        left = steps;
    }

    static Budget unlimited() {
        return new Budget(Long.MAX_VALUE);
    }

    void spend(final long steps) {
        left -= steps;
        if (left < reserve) {
            throw new Exhausted();
        }
    }

    /** Runs a search on half of what is left, so that a hard one leaves something for those after it. */
    <T> Answer<T> attempt(final Supplier<Answer<T>> search) {
        final long outer = reserve;
        if (left <= outer) {
            return Answer.undecided();
        }
        reserve += (left - reserve) / 2;
        try {
            return search.get();
        } catch (Exhausted e) {
            return Answer.undecided();
        } finally {
            reserve = outer;
        }
    }

    /** Unwinds a search to its {@link Budget#attempt}. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exhausted() {
            super(null, null, false, false);
        }
    }
}
