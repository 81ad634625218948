package org.leeway.pcep.pce.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.object.ConstraintKinds;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.path.Miss;
import org.leeway.pcep.api.path.Objective;
import org.leeway.pcep.api.path.PathRequest;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.pce.config.ConstraintPolicy;
import org.leeway.pcep.pce.internal.wire.ConstraintReader;
import org.leeway.pcep.pce.internal.wire.Metrics;
import org.leeway.pcep.pce.request.RequestedConstraint;

/**
 * What a path has to meet, once the caller, the router and the policy have each had their say.
 *
 * @param others what the router asked that is no constraint and must stay in an update, such as its priorities
 */
record Demand(Objective objective, List<Term> terms, List<PcepObject> others) {
    static final Demand NONE = new Demand(Objective.TE_METRIC, List.of(), List.of());

    /** A requirement, with the router's object if it came from there. */
    record Term(Requirement requirement, @Nullable PcepObject object) {
    }

    /**
     * Settles what is optional. The first to speak decides: the caller, the router's P flag, the policy. On a
     * delegated LSP a rule with {@code override} goes before the P flag (RFC 9753 section 3.2.1.1).
     */
    static Demand of(final List<RequestedConstraint> requested, final Optional<Objective> objective,
            final List<Asked> asked, final ConstraintPolicy policy, final boolean delegated, final Topology topology) {
        if (requested.isEmpty() && asked.isEmpty() && objective.isEmpty()) {
            return NONE;
        }
        final var terms = new ArrayList<Term>();
        final var others = new ArrayList<PcepObject>();
        final var flags = new EnumMap<ConstraintKind, Boolean>(ConstraintKind.class);
        var minimise = objective;
        for (var wish : asked) {
            final var readings = ConstraintReader.read(wish.object(), topology);
            final var kind = ConstraintKinds.of(wish.object()).orElse(null);
            if (kind == null) {
                if (minimise.isEmpty()) {
                    minimise = Metrics.objective(((MetricObject) wish.object()).type());
                    others.add(wish.object());
                }
                continue;
            }
            final var rule = policy.rules().get(kind);
            final boolean overridden = delegated && rule != null && rule.override();
            if (kind == ConstraintKind.DISJOINT && !overridden) {
                // Its own T flag speaks in every message, and routers send associations with P clear.
                flags.put(kind, readings.stream().anyMatch(ConstraintReader.Reading::desired));
            } else if (wish.flagSpeaks() && !overridden) {
                flags.put(kind, !wish.object().flags().processingRule());
            }
            if (!requested.isEmpty() && requested.stream().anyMatch(given -> given.constraint().kind() == kind)) {
                continue;
            }
            if (readings.isEmpty()) {
                others.add(wish.object());
            }
            for (var reading : readings) {
                final var said = reading.desired() && !overridden ? Boolean.TRUE : flags.get(kind);
                terms.add(new Term(settle(reading.constraint(), said, OptionalInt.empty(), rule), wish.object()));
            }
        }
        for (var given : requested) {
            final var kind = given.constraint().kind();
            terms.add(new Term(settle(Names.resolve(given.constraint(), topology),
                given.optional().orElse(flags.get(kind)), given.priority(), policy.rules().get(kind)), null));
        }
        return new Demand(minimise.orElse(Objective.TE_METRIC), terms, others);
    }

    private static Requirement settle(final Constraint constraint, final @Nullable Boolean optional,
            final OptionalInt priority, final ConstraintPolicy.@Nullable Rule rule) {
        return new Requirement(constraint, optional != null ? optional : rule != null && rule.optional(),
            priority.orElse(rule == null ? 0 : rule.priority()));
    }

    List<Requirement> requirements() {
        final var requirements = new Requirement[terms.size()];
        Arrays.setAll(requirements, i -> terms.get(i).requirement);
        return List.of(requirements);
    }

    /** Returns the bit/s asked for. */
    long bandwidth() {
        for (var term : terms) {
            if (term.requirement.constraint() instanceof Constraint.Bandwidth bandwidth) {
                return bandwidth.min();
            }
        }
        return 0;
    }

    /** Returns the bit/s to reserve on a path with these misses: of a relaxed bandwidth, as much as there is. */
    long reservation(final List<Miss> misses) {
        for (var miss : misses) {
            if (miss.requirement().kind() == ConstraintKind.BANDWIDTH && miss.requirement().optional()) {
                return miss.achieved().map(BigDecimal::longValue).map(free -> Math.max(free, 0)).orElse(0L);
            }
        }
        return bandwidth();
    }

    Optional<Constraint.Disjoint> disjoint() {
        for (var term : terms) {
            if (term.requirement.constraint() instanceof Constraint.Disjoint disjoint) {
                return Optional.of(disjoint);
            }
        }
        return Optional.empty();
    }

    Optional<String> group() {
        return disjoint().map(Constraint.Disjoint::group);
    }

    /** Returns the demand with one more requirement, which no object of the request carries. */
    Demand with(final Optional<Requirement> more) {
        return new Demand(objective,
            Stream.concat(terms.stream(), more.map(requirement -> new Term(requirement, null)).stream()).toList(),
                others);
    }

    /** Returns the request for the engine. A router's limit on labels is one more required constraint. */
    PathRequest request(final String source, final String destination, final Signalling signalling,
            final OptionalInt msd) {
        final var all = new ArrayList<>(requirements());
        if (signalling == Signalling.SR_MPLS) {
            msd.ifPresent(depth -> all.add(Requirement.required(new Constraint.Bound(ConstraintKind.MSD, depth))));
        }
        return new PathRequest(source, destination, signalling, objective, all);
    }
}
