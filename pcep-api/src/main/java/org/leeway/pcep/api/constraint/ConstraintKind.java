package org.leeway.pcep.api.constraint;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of constraint. Of two optional constraints with the same priority, the earlier kind is kept longer. */
public enum ConstraintKind {
    BANDWIDTH, DELAY, DELAY_VARIATION, LOSS, TE_METRIC, IGP_METRIC, HOP_COUNT, AFFINITY, EXCLUDE, INCLUDE, DISJOINT,
    MSD;

    /** Returns the kind's name in the YANG models, such as {@code delay-variation}. */
    public String yangName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the kind with the given name in the YANG models. */
    public static Optional<ConstraintKind> ofYangName(final String name) {
        return Stream.of(values()).filter(kind -> kind.yangName().equals(name)).findFirst();
    }
}
