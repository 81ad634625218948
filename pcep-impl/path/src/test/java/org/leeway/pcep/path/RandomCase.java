package org.leeway.pcep.path;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.path.Conditions;
import org.leeway.pcep.api.path.Objective;
import org.leeway.pcep.api.path.PathFinder;
import org.leeway.pcep.api.path.PathRequest;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;

/** A small random network with parallel links, zero costs and gaps, and random requests on it. */
final class RandomCase {
    final Random random;
    final Topology topology;
    final Conditions conditions;

    private final int size;
    private final double metricGaps;
    private final double sidGaps;

    RandomCase(final long seed, final int maxNodes, final boolean allSids) {
        random = new Random(new SplittableRandom(seed).nextLong());
        size = Math.max(2, maxNodes - random.nextInt(3));
        metricGaps = random.nextInt(3) == 0 ? 0.1 : 0;
        sidGaps = !allSids && random.nextInt(3) == 0 ? 0.3 : 0;
        final var nodes = new ArrayList<Node>();
        for (int i = 0; i < size; i++) {
            final var node = Node.builder("n" + i).routerId(Sketch.address(i));
            nodes.add(chance(sidGaps) ? node.build() : node.nodeSid(16_000 + i).build());
        }
        final var links = new ArrayList<Link>();
        final int leastIgp = random.nextInt(5) == 0 ? 0 : 1;
        for (int i = size + random.nextInt(size + 1); i > 0; i--) {
            final var from = i < size ? "n" + i : node();
            final var to = i < size ? "n" + random.nextInt(i) : node();
            links.add(link(links.size(), from, to, leastIgp));
            if (chance(0.9)) {
                links.add(link(links.size(), to, from, leastIgp));
            }
        }
        topology = new Topology(nodes, links);
        final var free = random.longs(links.size(), 0, 16).toArray();
        conditions = new Conditions(link -> free[link], chance(0.1) ? Set.of(linkName()) : Set.of(),
            chance(0.05) ? Set.of(node()) : Set.of());
    }

    PathFinder finder() {
        return finder(20_000_000);
    }

    /** Returns a finder with the given budget, which half of the time works as it would on a large network. */
    PathFinder finder(final long steps) {
        return new ExactPathFinder(new Network(topology, chance(0.5) ? 0 : size), steps);
    }

    boolean chance(final double probability) {
        return random.nextDouble() < probability;
    }

    String node() {
        return "n" + random.nextInt(size);
    }

    /** Returns a request without requirements. */
    PathRequest bare(final Signalling signalling) {
        final int source = random.nextInt(size);
        return new PathRequest("n" + source, "n" + (source + 1 + random.nextInt(size - 1)) % size, signalling,
            Objective.values()[random.nextInt(4)], List.of());
    }

    /** Returns up to so many requirements of the given kinds, which may repeat. */
    List<Requirement> requirements(final int most, final List<ConstraintKind> kinds) {
        final var requirements = new LinkedHashMap<Constraint, Requirement>();
        for (int i = random.nextInt(most + 1); i > 0; i--) {
            final var constraint = constraint(kinds.get(random.nextInt(kinds.size())));
            requirements.put(constraint, requirement(constraint));
        }
        return new ArrayList<>(requirements.values());
    }

    Requirement requirement(final Constraint constraint) {
        return new Requirement(constraint, chance(0.6), random.nextInt(3));
    }

    Constraint constraint(final ConstraintKind kind) {
        return switch (kind) {
            case BANDWIDTH -> new Constraint.Bandwidth(random.nextInt(8));
            case LOSS -> new Constraint.Loss(new double[] {0, 0.5, 1, 1.99, 10.9, 19, 100}[random.nextInt(7)]);
            case HOP_COUNT -> new Constraint.Bound(kind, random.nextInt(5));
            case IGP_METRIC -> new Constraint.Bound(kind, random.nextInt(7));
            case MSD -> new Constraint.Bound(kind, chance(0.03) ? 0 : 1 + random.nextInt(2));
            case AFFINITY -> new Constraint.Affinity(random.nextInt(2), 6 * random.nextInt(2), chance(0.2) ? 4 : 0);
            case EXCLUDE -> new Constraint.Exclude(chance(0.5) ? Set.of(node()) : Set.of("nowhere"),
                Set.of(linkName()), Set.of((long) random.nextInt(8)));
            case INCLUDE -> new Constraint.Include(
                Stream.generate(() -> chance(0.03) ? "nowhere" : node()).limit(1 + random.nextInt(3)).toList());
            case DISJOINT -> new Constraint.Disjoint("group", chance(0.4), chance(0.3), false);
            default -> new Constraint.Bound(kind, random.nextInt(16));
        };
    }

    private String linkName() {
        return "l" + random.nextInt(topology.links().size());
    }

    private Link link(final int index, final String from, final String to, final int leastIgp) {
        final var link = Link.builder("l" + index, from, to).enabled(chance(0.97)).adminGroup(random.nextInt(8))
            .remoteAddress(Sketch.address(1000 + index))
            .srlgs(chance(0.4) ? Set.of((long) random.nextInt(6)) : Set.of());
        Stream.<Runnable>of(() -> link.igpMetric(random.nextInt(leastIgp, 3)), () -> link.teMetric(random.nextInt(8)),
                () -> link.delay(random.nextInt(8)), () -> link.delayVariation(random.nextInt(8)),
                () -> link.loss(chance(0.02) ? 100 : new double[] {0, 0, 0.5, 1, 10}[random.nextInt(5)]),
                () -> link.bandwidth(random.nextInt(4, 12)))
            .filter(leaf -> !chance(metricGaps)).forEach(Runnable::run);
        return chance(sidGaps) ? link.build() : link.adjacencySid(24_000 + index).build();
    }
}
