package org.leeway.pcep.path;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.path.Conditions;
import org.leeway.pcep.api.path.Objective;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Topology;

/** Works out what a candidate achieves, branch by branch and straight from the definitions. */
record Judge(Topology topology, Conditions conditions) {
    /** Stands for a value that is absent. */
    static final BigDecimal WORST = new BigDecimal("1e30");

    /** Another member's path, and the bandwidth that it takes. */
    record Other(Candidate candidate, long demand) {
    }

    /** Returns the value on the worst branch, negated for bandwidth so that less is always better. */
    BigDecimal badness(final Constraint constraint, final Candidate candidate, final List<Other> others) {
        return candidate.branches().stream().map(branch -> badness(constraint, candidate, branch, others))
            .max(Comparator.naturalOrder()).orElseThrow();
    }

    private BigDecimal badness(final Constraint constraint, final Candidate own, final List<Link> branch,
            final List<Other> others) {
        return switch (constraint.kind()) {
            case BANDWIDTH -> constraint.requested().signum() == 0 ? BigDecimal.ZERO
                : branch.stream().map(link -> narrowness(link, others)).max(Comparator.naturalOrder()).orElseThrow();
            case DELAY -> sum(branch, Link::delay);
            case DELAY_VARIATION -> sum(branch, Link::delayVariation);
            case TE_METRIC -> sum(branch, Link::teMetric);
            case IGP_METRIC -> sum(branch, Link::igpMetric);
            case LOSS -> loss(branch);
            case HOP_COUNT -> BigDecimal.valueOf(branch.size());
            case MSD -> BigDecimal.valueOf(own.labels());
            case INCLUDE -> BigDecimal.valueOf(missed(((Constraint.Include) constraint).nodes(), own.alwaysPassed()));
            default -> BigDecimal.valueOf(
                branch.stream().filter(link -> offends(constraint, own, link, others)).count());
        };
    }

    /** Turns a badness into the value that is reported, or a requested value into a badness. */
    static BigDecimal flip(final Constraint constraint, final BigDecimal value) {
        return constraint.kind() == ConstraintKind.BANDWIDTH ? value.negate() : value;
    }

    static Optional<BigDecimal> reported(final Constraint constraint, final BigDecimal badness) {
        return badness.equals(WORST) ? Optional.empty() : Optional.of(flip(constraint, badness));
    }

    /** A link without the metric costs more than any path with it. */
    static long objective(final Objective objective, final List<Link> path) {
        return path.stream().mapToLong(link -> switch (objective) {
            case TE_METRIC -> link.teMetric().orElse(link.igpMetric().orElse(1_000_000));
            case IGP_METRIC -> link.igpMetric().orElse(1_000_000);
            case DELAY -> link.delay().orElse(1_000_000);
            default -> 1;
        }).sum();
    }

    static boolean sameConnection(final Topology topology, final Link one, final Link other) {
        return one.name().equals(other.name())
            || topology.reverse(topology.linkIndex(one.name()).orElseThrow()).equals(topology.linkIndex(other.name()));
    }

    private BigDecimal narrowness(final Link link, final List<Other> others) {
        if (link.bandwidth().isEmpty()) {
            return WORST;
        }
        final long taken = others.stream().filter(other -> other.candidate.allLinks().anyMatch(link::equals))
            .mapToLong(Other::demand).sum();
        return BigDecimal.valueOf(-Math.max(0, Math.min(link.bandwidth().orElseThrow(),
            conditions.freeBandwidth().applyAsLong(topology.linkIndex(link.name()).orElseThrow())) - taken));
    }

    private boolean offends(final Constraint constraint, final Candidate own, final Link link,
            final List<Other> others) {
        final var nodes = link.from().equals(own.source()) ? List.of(link.from(), link.to())
            : link.to().equals(own.source()) ? List.<String>of() : List.of(link.to());
        if (constraint instanceof Constraint.Affinity masks) {
            final long groups = link.adminGroup();
            return (groups & masks.excludeAny()) != 0 || (~groups & masks.includeAll()) != 0
                || masks.includeAny() != 0 && (groups & masks.includeAny()) == 0;
        }
        if (constraint instanceof Constraint.Exclude exclude) {
            return exclude.links().contains(link.name()) || !Collections.disjoint(exclude.nodes(), nodes)
                || !Collections.disjoint(exclude.srlgs(), link.srlgs());
        }
        final var disjoint = (Constraint.Disjoint) constraint;
        return others.stream().map(Other::candidate).anyMatch(other -> other.allLinks().anyMatch(used ->
            sameConnection(topology, link, used)
                || disjoint.srlg() && !Collections.disjoint(link.srlgs(), used.srlgs())
                || disjoint.node() && nodes.stream().anyMatch(node ->
                    (node.equals(used.from()) || node.equals(used.to())) && !(ends(own, node) && ends(other, node)))));
    }

    private static boolean ends(final Candidate candidate, final String node) {
        return candidate.source().equals(node) || candidate.end().equals(node);
    }

    private static int missed(final List<String> wanted, final List<String> passed) {
        if (wanted.isEmpty()) {
            return 0;
        }
        final var rest = wanted.stream().dropWhile(wanted.get(0)::equals).toList();
        final int at = passed.indexOf(wanted.get(0));
        return Math.min(1 + missed(rest, passed),
            at < 0 ? Integer.MAX_VALUE : missed(rest, passed.subList(at + 1, passed.size())));
    }

    private static BigDecimal sum(final List<Link> branch, final Function<Link, OptionalLong> metric) {
        return branch.stream().map(metric).anyMatch(OptionalLong::isEmpty) ? WORST
            : BigDecimal.valueOf(branch.stream().map(metric).mapToLong(OptionalLong::orElseThrow).sum());
    }

    private static BigDecimal loss(final List<Link> branch) {
        var through = BigDecimal.ONE;
        for (var link : branch) {
            if (link.loss().isEmpty()) {
                return WORST;
            }
            final var lost = BigDecimal.valueOf(link.loss().orElseThrow()).movePointLeft(2);
            through = through.multiply(BigDecimal.ONE.subtract(lost));
        }
        return BigDecimal.ONE.subtract(through).movePointRight(2).setScale(6, RoundingMode.HALF_UP);
    }
}
