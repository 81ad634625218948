package org.leeway.pcep.path;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.path.Miss;

/** A requirement as a gauge and the value that it asks of it. Two members may ask the same, so it has identity. */
final class Criterion {
    final Requirement requirement;
    final Gauge gauge;
    final long asked;

    Criterion(final Requirement requirement, final Gauge gauge, final long asked) {
        this.requirement = requirement;
        this.gauge = gauge;
        this.asked = asked;
    }

    boolean isDisjoint() {
        return requirement.kind() == ConstraintKind.DISJOINT;
    }

    /** Tells whether this holds only if the traffic stays on the path's own links. */
    boolean pins() {
        return isDisjoint() || gauge instanceof Shortfall;
    }

    /** Returns the limit that admits every value that would be reported like the given one. */
    long limitAt(final long value) {
        return Math.max(asked, isLoss() && value != Gauge.UNKNOWN ? LossScale.limit(LossScale.percent(value)) : value);
    }

    /** Returns a value in the constraint's own unit. */
    Optional<BigDecimal> report(final long value) {
        if (value == Gauge.UNKNOWN) {
            return Optional.empty();
        }
        return Optional.of(isLoss() ? LossScale.percent(value)
            : BigDecimal.valueOf(gauge instanceof Shortfall shortfall ? shortfall.bandwidthAt(value) : value));
    }

    /** Judges a plan by this criterion's gauge, or by one that also counts other members. */
    Optional<Miss> miss(final Network network, final Plan plan, final Gauge actual) {
        final long value = actual.valueOf(plan);
        return value <= asked ? Optional.empty()
            : Optional.of(new Miss(requirement, report(value), offending(network, plan, actual)));
    }

    private boolean isLoss() {
        return requirement.kind() == ConstraintKind.LOSS;
    }

    private static List<String> offending(final Network network, final Plan plan, final Gauge actual) {
        if (actual instanceof Waypoints waypoints) {
            return waypoints.missedBy(plan);
        }
        final var names = new LinkedHashSet<String>();
        if (actual instanceof Measure measure) {
            final long tolerated = measure instanceof Column ? Gauge.UNKNOWN - 1 : 0;
            for (var leg : plan.legs()) {
                for (int link : leg.links) {
                    if (measure.weight(link) > tolerated) {
                        names.add(network.link(link).name());
                    }
                }
            }
        }
        return List.copyOf(names);
    }
}
