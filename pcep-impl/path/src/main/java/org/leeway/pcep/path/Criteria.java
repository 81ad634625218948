package org.leeway.pcep.path;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.path.PathRequest;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.api.path.Signalling;

/** Turns requirements into criteria, for a path with given ends beside the routes of other members. */
record Criteria(Network network, Usage ends, IntToLongFunction freeBandwidth, List<Route> others) {
    private static final Gauge ALWAYS_MET = plan -> 0;

    /** Returns the criteria of a request, firmest first. */
    List<Criterion> of(final PathRequest request) {
        final var requirements = new ArrayList<>(request.requirements());
        requirements.sort(Requirement.FIRMEST_FIRST);
        final var criteria = new ArrayList<Criterion>();
        for (var requirement : requirements) {
            final var constraint = requirement.constraint();
            if (constraint instanceof Constraint.Bound bound) {
                criteria.add(new Criterion(requirement, bounded(bound.kind(), request.signalling()),
                    Math.min(bound.max(), Gauge.UNKNOWN - 1)));
            } else if (constraint instanceof Constraint.Loss loss) {
                criteria.add(new Criterion(requirement, network.loss, LossScale.limit(loss.requested())));
            } else {
                criteria.add(new Criterion(requirement, offences(constraint), 0));
            }
        }
        return criteria;
    }

    private Gauge bounded(final ConstraintKind kind, final Signalling signalling) {
        return switch (kind) {
            case DELAY -> network.delay;
            case DELAY_VARIATION -> network.delayVariation;
            case TE_METRIC -> network.teMetric;
            case IGP_METRIC -> network.igpMetric;
            case HOP_COUNT -> network.hopCount;
            default -> signalling == Signalling.SR_MPLS ? Gauge.LABELS : ALWAYS_MET;
        };
    }

    private Gauge offences(final Constraint constraint) {
        if (constraint instanceof Constraint.Bandwidth bandwidth) {
            return bandwidth.min() == 0 ? ALWAYS_MET : new Shortfall(network, freeBandwidth, bandwidth.min());
        }
        if (constraint instanceof Constraint.Affinity affinity) {
            return (Measure) link -> affinity.admits(network.link(link).adminGroup()) ? 0 : 1;
        }
        if (constraint instanceof Constraint.Include include) {
            return new Waypoints(network.topology, ends.source(), include);
        }
        final var resources = new ArrayList<Resource>();
        if (constraint instanceof Constraint.Exclude exclude) {
            exclude.nodes().forEach(name -> network.topology.nodeIndex(name)
                .ifPresent(node -> resources.add(new Resource(Resource.Kind.NODE, node))));
            exclude.links().forEach(name -> network.topology.linkIndex(name)
                .ifPresent(link -> resources.add(new Resource(Resource.Kind.DIRECTION, link))));
            exclude.srlgs().forEach(srlg -> resources.add(new Resource(Resource.Kind.SRLG, srlg)));
        } else if (constraint instanceof Constraint.Disjoint disjoint) {
            others.forEach(other -> resources.addAll(Usage.of(network, other).heldAgainst(network, disjoint, ends)));
        }
        return new Avoidance(network, ends.source()).plus(resources);
    }
}
