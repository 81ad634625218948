package org.leeway.pcep.pce.internal.wire;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.ConstraintKinds;
import org.leeway.pcep.api.object.Iro;
import org.leeway.pcep.api.object.LspaObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.ObjectiveFunctionObject;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.VendorInformationObject;
import org.leeway.pcep.api.object.Xro;
import org.leeway.pcep.api.route.PrefixHop;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;

/** Puts a caller's constraints into objects. */
public final class ConstraintWriter {
    private ConstraintWriter() {
    }

    /**
     * Returns the object for a constraint, if it has one. Disjointness has none: the group is the PCE's own. Nor has
     * the MSD, which must not exceed that of the session (RFC 8664 section 4.5) and says nothing beside an ERO.
     */
    public static Optional<PcepObject> write(final Constraint constraint, final Topology topology) {
        if (constraint instanceof Constraint.Bandwidth bandwidth) {
            return Optional.of(BandwidthObject.requested((float) (bandwidth.min() / (double) Byte.SIZE)));
        } else if (constraint instanceof Constraint.Loss
                || constraint instanceof Constraint.Bound && constraint.kind() != ConstraintKind.MSD) {
            return Optional.of(MetricObject.atMost(ConstraintKinds.metric(constraint.kind()).orElseThrow(),
                constraint.requested().floatValue()));
        } else if (constraint instanceof Constraint.Affinity masks) {
            return Optional.of(LspaObject.of((int) masks.excludeAny(), (int) masks.includeAny(),
                (int) masks.includeAll()));
        } else if (constraint instanceof Constraint.Exclude exclude) {
            return Exclusions.write(exclude, topology);
        } else if (constraint instanceof Constraint.Include include) {
            final var hops = include.nodes().stream()
                .flatMap(name -> topology.node(name).flatMap(Node::routerId).stream()).map(PrefixHop::looseTo).toList();
            return hops.isEmpty() ? Optional.empty() : Optional.of(Iro.of(hops));
        }
        return Optional.empty();
    }

    /** Returns objects in the order of the attribute list (RFC 5440 section 6.5, RFC 5521, RFC 5541, RFC 7470). */
    public static List<PcepObject> inOrder(final List<PcepObject> attributes) {
        final var order = List.of(ObjectiveFunctionObject.CLASS, LspaObject.CLASS, BandwidthObject.CLASS,
            MetricObject.CLASS, Iro.CLASS, Xro.CLASS, VendorInformationObject.CLASS);
        return attributes.stream().sorted(Comparator.comparingInt(object -> order.indexOf(object.objectClass())))
            .toList();
    }
}
