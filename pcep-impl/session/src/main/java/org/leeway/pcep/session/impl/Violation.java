package org.leeway.pcep.session.impl;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;

/**
 * A broken rule, and how the protocol answers it.
 *
 * @param closes whether the session ends after the PCErr
 * @param related the objects that the PCErr is to show
 */
record Violation(PcepError error, String cause, boolean closes, List<PcepObject> related) {
    static Optional<Violation> of(PcepError error, String cause, PcepObject... related) {
        return Optional.of(new Violation(error, cause, false, List.of(related)));
    }

    static Optional<Violation> fatal(PcepError error, String cause) {
        return Optional.of(new Violation(error, cause, true, List.of()));
    }

    /** Returns the first violation that a rule finds. */
    static <T> Optional<Violation> first(List<? extends T> items, Function<T, Optional<Violation>> rule) {
        for (T item : items) {
            var violation = rule.apply(item);
            if (violation.isPresent()) {
                return violation;
            }
        }
        return Optional.empty();
    }
}
