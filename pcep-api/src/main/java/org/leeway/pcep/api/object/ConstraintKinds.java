package org.leeway.pcep.api.object;

import java.util.Map;
import java.util.Optional;
import org.leeway.pcep.api.constraint.ConstraintKind;

/** Names the constraint that an object stands for. */
public final class ConstraintKinds {
    private static final Map<MetricType, ConstraintKind> BOUNDS = Map.of(
        MetricType.DELAY, ConstraintKind.DELAY, MetricType.DELAY_VARIATION, ConstraintKind.DELAY_VARIATION,
        MetricType.LOSS, ConstraintKind.LOSS, MetricType.TE, ConstraintKind.TE_METRIC,
        MetricType.IGP, ConstraintKind.IGP_METRIC, MetricType.HOP_COUNT, ConstraintKind.HOP_COUNT,
        MetricType.SID_DEPTH, ConstraintKind.MSD);
    private static final Map<Integer, ConstraintKind> CLASSES = Map.of(BandwidthObject.CLASS, ConstraintKind.BANDWIDTH,
        LspaObject.CLASS, ConstraintKind.AFFINITY, Xro.CLASS, ConstraintKind.EXCLUDE,
        Iro.CLASS, ConstraintKind.INCLUDE);

    private ConstraintKinds() {
    }

    /** Returns the kind of constraint, or nothing for an objective, a path's own metric or an SR Policy. */
    public static Optional<ConstraintKind> of(PcepObject object) {
        if (object instanceof AssociationObject group && group.type() == AssociationObject.DISJOINT) {
            return Optional.of(ConstraintKind.DISJOINT);
        }
        if (object instanceof MetricObject metric) {
            return metric.bound() ? of(metric.type()) : Optional.empty();
        }
        return object instanceof UnknownObject || object instanceof BandwidthObject bandwidth && bandwidth.existing()
            ? Optional.empty() : Optional.ofNullable(CLASSES.get(object.objectClass()));
    }

    /** Returns the kind of constraint that a bound on a metric is. */
    public static Optional<ConstraintKind> of(MetricType type) {
        return Optional.ofNullable(BOUNDS.get(type));
    }

    /** Returns the metric that a kind of constraint bounds, if it bounds one. */
    public static Optional<MetricType> metric(ConstraintKind kind) {
        return BOUNDS.entrySet().stream().filter(entry -> entry.getValue() == kind).map(Map.Entry::getKey).findFirst();
    }
}
