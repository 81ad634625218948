package org.leeway.pcep.api.constraint;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import org.leeway.pcep.api.internal.Require;

/** A condition on a path. A link that lacks a metric meets no bound on that metric. */
public sealed interface Constraint {
    ConstraintKind kind();

    /** Returns the value asked for, in the constraint's unit. Kinds that count what offends ask for 0. */
    default BigDecimal requested() {
        return BigDecimal.ZERO;
    }

    /** Every link has at least {@code min} bit/s free. */
    record Bandwidth(long min) implements Constraint {
        public Bandwidth {
            Require.that(min >= 0, "bandwidth/min must not be negative");
        }

        @Override
        public ConstraintKind kind() {
            return ConstraintKind.BANDWIDTH;
        }

        @Override
        public BigDecimal requested() {
            return BigDecimal.valueOf(min);
        }
    }

    /**
     * An upper bound on a sum along the path: delay or its variation (microseconds), TE or IGP metric, hops, or, for
     * MSD, the number of labels. An RSVP-TE path has no labels and meets any MSD.
     */
    record Bound(ConstraintKind kind, long max) implements Constraint {
        public Bound {
            Require.that(switch (kind) {
                case DELAY, DELAY_VARIATION, TE_METRIC, IGP_METRIC, HOP_COUNT, MSD -> true;
                default -> false;
            }, kind.yangName() + " is not a bound on a sum");
            Require.that(max >= 0, kind.yangName() + "/max must not be negative");
        }

        @Override
        public BigDecimal requested() {
            return BigDecimal.valueOf(max);
        }
    }

    /** An upper bound on the compound loss. Both are taken to six decimal places of a percent. */
    record Loss(double maxPercent) implements Constraint {
        /** The decimal places to which a loss is compared and reported. */
        public static final int SCALE = 6;

        public Loss {
            Require.that(maxPercent >= 0 && maxPercent <= 100, "loss/max must be between 0 and 100");
        }

        @Override
        public ConstraintKind kind() {
            return ConstraintKind.LOSS;
        }

        @Override
        public BigDecimal requested() {
            return BigDecimal.valueOf(maxPercent).setScale(SCALE, RoundingMode.HALF_UP);
        }
    }

    /** Masks of 32 bits on each link's administrative groups (RFC 3209 section 4.7.4). A mask of 0 says nothing. */
    record Affinity(long excludeAny, long includeAny, long includeAll) implements Constraint {
        public Affinity {
            Require.unsigned("affinity/exclude-any", excludeAny, Integer.SIZE);
            Require.unsigned("affinity/include-any", includeAny, Integer.SIZE);
            Require.unsigned("affinity/include-all", includeAll, Integer.SIZE);
        }

        @Override
        public ConstraintKind kind() {
            return ConstraintKind.AFFINITY;
        }

        /** Tells whether a link in the given groups may be used. */
        public boolean admits(final long adminGroup) {
            return (adminGroup & excludeAny) == 0 && (includeAny == 0 || (adminGroup & includeAny) != 0)
                && (adminGroup & includeAll) == includeAll;
        }
    }

    /** Nodes, links (one direction each) and SRLGs to keep off. An unknown name excludes nothing. */
    record Exclude(Set<String> nodes, Set<String> links, Set<Long> srlgs) implements Constraint {
        public Exclude {
            nodes = Set.copyOf(nodes);
            links = Set.copyOf(links);
            srlgs = Set.copyOf(srlgs);
            srlgs.forEach(srlg -> Require.unsigned("exclude/srlg", srlg, Integer.SIZE));
        }

        @Override
        public ConstraintKind kind() {
            return ConstraintKind.EXCLUDE;
        }
    }

    /** Nodes to pass in this order, with any others between. A path passes no node twice, nor an unknown one. */
    record Include(List<String> nodes) implements Constraint {
        /** The most nodes that one constraint may name. */
        public static final int MAX_NODES = 64;

        public Include {
            nodes = List.copyOf(nodes);
            Require.that(nodes.size() <= MAX_NODES,
                "include/node must not have more than " + MAX_NODES + " entries");
        }

        @Override
        public ConstraintKind kind() {
            return ConstraintKind.INCLUDE;
        }
    }

    /**
     * The path shares no link, in either direction, with the other members of a group (RFC 8800 section 5.2).
     *
     * @param group the group's name
     * @param node nor any node, except one that is an end of both
     * @param srlg nor any SRLG
     * @param shortestFirst this member is placed first, as if it were alone
     */
    record Disjoint(String group, boolean node, boolean srlg, boolean shortestFirst) implements Constraint {
        public Disjoint {
            Require.that(!group.isEmpty(), "disjoint/group must not be empty");
        }

        @Override
        public ConstraintKind kind() {
            return ConstraintKind.DISJOINT;
        }
    }
}
