package org.leeway.pcep.pce.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.Iro;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.Xro;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.pce.internal.wire.ConstraintWriter;
import org.leeway.pcep.pce.internal.wire.Disjointness;

/** The objects that tell a router what became of each constraint (RFC 9753 sections 3.2 and 3.3). */
record Attributes(List<AssociationObject> associations, List<PcepObject> objects) {
    /**
     * With a path, a required constraint has P set, a kept optional one no flag, and a dropped one I set, each with the
     * value that was asked for. With no path there are only the blocking ones, with P set.
     *
     * @param routeObjects whether the peer can be told that a caller's IRO or XRO is optional; one that cannot has no
     *     use for them beside an ERO, and may not know them
     */
    static Attributes of(final Plan plan, final Topology topology, final boolean routeObjects) {
        final var byKind = new EnumMap<ConstraintKind, List<Demand.Term>>(ConstraintKind.class);
        plan.demand().terms().stream()
            .filter(term -> plan.hasPath() || plan.blocks(term.requirement()))
            .forEach(term -> byKind.computeIfAbsent(term.requirement().kind(), kind -> new ArrayList<>()).add(term));

        final var associations = new ArrayList<AssociationObject>();
        final var objects = new ArrayList<PcepObject>();
        final var missed = Ranking.kinds(plan.misses());
        byKind.forEach((kind, terms) -> object(terms.get(0), topology, routeObjects).ifPresent(object -> {
            final boolean required = terms.stream().anyMatch(term -> !term.requirement().optional());
            if (object instanceof AssociationObject association) {
                // It stays whatever the outcome, which its status tells.
                associations.add(Disjointness.withStatus(association,
                    plan.hasPath() && !missed.contains(kind)).withFlags(ObjectFlags.of(required, false)));
            } else {
                objects.add(object.withFlags(ObjectFlags.of(required, !required && missed.contains(kind))));
            }
        }));
        if (!byKind.containsKey(ConstraintKind.MSD)) {
            plan.blocking().stream().filter(blocker -> blocker.requirement().kind() == ConstraintKind.MSD).forEach(
                blocker -> objects.add(MetricObject.atMost(MetricType.SID_DEPTH, blocker.requested().floatValue())));
        }
        return new Attributes(associations, objects);
    }

    private static Optional<PcepObject> object(final Demand.Term term, final Topology topology,
            final boolean routeObjects) {
        return Optional.ofNullable(term.object()).or(() -> ConstraintWriter.write(term.requirement().constraint(),
            topology)
            .filter(object -> routeObjects || !(object instanceof Iro || object instanceof Xro)));
    }
}
