package org.leeway.pcep.pce.internal.wire;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.path.Objective;
import org.leeway.pcep.api.path.Route;

/** What the METRIC types mean to the PCE (RFC 5440 section 7.8, RFC 8233 section 3.1, RFC 8664 section 4.5). */
public final class Metrics {
    private static final Map<MetricType, Objective> OBJECTIVES = Map.of(
        MetricType.IGP, Objective.IGP_METRIC,
        MetricType.TE, Objective.TE_METRIC,
        MetricType.HOP_COUNT, Objective.HOP_COUNT,
        MetricType.DELAY, Objective.DELAY);

    private Metrics() {
    }

    /** Returns the objective that minimises this type. */
    public static Optional<Objective> objective(final MetricType type) {
        return Optional.ofNullable(OBJECTIVES.get(type));
    }

    /** Returns a route's value for a kind that a METRIC object can carry, if its links have that metric. */
    public static Optional<BigDecimal> value(final ConstraintKind kind, final Route route) {
        final var metrics = route.metrics();
        return switch (kind) {
            case DELAY -> decimal(metrics.delay());
            case DELAY_VARIATION -> decimal(metrics.delayVariation());
            case TE_METRIC -> decimal(metrics.teMetric());
            case IGP_METRIC -> decimal(metrics.igpMetric());
            case HOP_COUNT -> decimal(OptionalLong.of(metrics.hopCount()));
            case MSD -> decimal(OptionalLong.of(route.segments().size()));
            case LOSS -> metrics.loss().stream().mapToObj(loss -> new Constraint.Loss(loss).requested()).findFirst();
            default -> Optional.empty();
        };
    }

    /** Returns the error for attributes that insist on minimising what cannot be (RFC 8233 section 3.1.4). */
    public static Optional<PcepError> unsupportedObjective(final List<PcepObject> attributes) {
        PcepError error = null;
        for (var attribute : attributes) {
            if (attribute instanceof MetricObject metric && !metric.bound()) {
                if (OBJECTIVES.containsKey(metric.type())) {
                    return Optional.empty();
                } else if (metric.flags().processingRule()) {
                    error = metric.type().equals(MetricType.SID_DEPTH) ? PcepError.UNSUPPORTED_PARAMETER
                        : PcepError.UNSUPPORTED_PERFORMANCE_CONSTRAINT;
                }
            }
        }
        return Optional.ofNullable(error);
    }

    private static Optional<BigDecimal> decimal(final OptionalLong value) {
        return value.isPresent() ? Optional.of(BigDecimal.valueOf(value.orElseThrow())) : Optional.empty();
    }
}
