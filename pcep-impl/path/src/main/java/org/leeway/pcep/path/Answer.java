package org.leeway.pcep.path;

import java.util.Optional;

/** What a search found. If it is exact, the solution is the best, or there is none. */
record Answer<T>(Optional<T> solution, boolean exact) {
    static <T> Answer<T> best(final T solution) {
        return new Answer<>(Optional.of(solution), true);
    }

    static <T> Answer<T> none() {
        return new Answer<>(Optional.empty(), true);
    }

    static <T> Answer<T> undecided() {
        return new Answer<>(Optional.empty(), false);
    }

    boolean found() {
        return solution.isPresent();
    }

    boolean ruledOut() {
        return exact && solution.isEmpty();
    }
}
