package org.leeway.pcep.pce.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.path.Miss;

/** Compares what two paths miss of the same requirements. Less is better; misses come firmest first. */
final class Ranking {
    private Ranking() {
    }

    /** Compares by which requirements are met: the firmest one on which they differ decides. */
    static int byKept(final List<Miss> one, final List<Miss> other) {
        for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
            final int order = Requirement.FIRMEST_FIRST.compare(other.get(i).requirement(), one.get(i).requirement());
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(one.size(), other.size());
    }

    /** Compares as {@link #byKept}, and then by how much they are missed. */
    static int byAmount(final List<Miss> one, final List<Miss> other) {
        int order = byKept(one, other);
        for (int i = 0; order == 0 && i < one.size(); i++) {
            order = Double.compare(shortfall(one.get(i)), shortfall(other.get(i)));
        }
        return order;
    }

    static Set<ConstraintKind> kinds(final List<Miss> misses) {
        final var kinds = EnumSet.noneOf(ConstraintKind.class);
        misses.forEach(miss -> kinds.add(miss.requirement().kind()));
        return kinds;
    }

    static boolean violates(final List<Miss> misses) {
        return !misses.isEmpty() && !misses.get(0).requirement().optional();
    }

    private static double shortfall(final Miss miss) {
        return miss.achieved().map(value -> value.subtract(miss.requested()).abs().doubleValue())
            .orElse(Double.POSITIVE_INFINITY);
    }
}
