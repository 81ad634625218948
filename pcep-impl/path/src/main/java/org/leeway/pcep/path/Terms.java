package org.leeway.pcep.path;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The criteria that are in force, each with the most that its gauge may show. */
record Terms(Map<Criterion, Long> maxima) {
    /** Returns the terms in which the chosen criteria of some members hold as asked. */
    static Terms asked(final List<Member> members, final Predicate<Criterion> chosen) {
        final var maxima = new HashMap<Criterion, Long>();
        for (var member : members) {
            for (var criterion : member.criteria) {
                if (chosen.test(criterion)) {
                    maxima.put(criterion, criterion.asked);
                }
            }
        }
        return new Terms(maxima);
    }

    Terms with(final Criterion criterion, final long max) {
        final var more = new HashMap<>(maxima);
        more.put(criterion, max);
        return new Terms(more);
    }

    Terms without(final Criterion criterion) {
        final var fewer = new HashMap<>(maxima);
        fewer.remove(criterion);
        return new Terms(fewer);
    }

    boolean has(final Criterion criterion) {
        return maxima.containsKey(criterion);
    }

    long max(final Criterion criterion) {
        return maxima.getOrDefault(criterion, Gauge.UNKNOWN);
    }

    /** Returns the bit/s that a member is promised. */
    long demand(final Member member) {
        long demand = 0;
        for (var criterion : member.criteria) {
            if (criterion.gauge instanceof Shortfall shortfall) {
                demand = Math.max(demand, shortfall.bandwidthAt(max(criterion)));
            }
        }
        return demand;
    }

    /** Tells whether a member's traffic must stay on its own links. Any member's disjointness depends on that. */
    boolean pin(final Member member) {
        for (var criterion : maxima.keySet()) {
            if (criterion.isDisjoint() || criterion.pins() && member.criteria.contains(criterion)) {
                return true;
            }
        }
        return false;
    }
}
