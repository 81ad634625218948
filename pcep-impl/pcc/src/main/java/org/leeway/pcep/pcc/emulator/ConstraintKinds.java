package org.leeway.pcep.pcc.emulator;

import java.util.Map;
import java.util.Optional;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.Iro;
import org.leeway.pcep.api.object.LspaObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.Xro;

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
        return Optional.ofNullable(object instanceof MetricObject metric && metric.bound() ? BOUNDS.get(metric.type())
            : CLASSES.get(object.objectClass()));
    }

    /** Returns the metric that a kind of constraint bounds, if it bounds one. */
    public static Optional<MetricType> metric(ConstraintKind kind) {
        return BOUNDS.entrySet().stream().filter(entry -> entry.getValue() == kind).map(Map.Entry::getKey).findFirst();
    }
}
