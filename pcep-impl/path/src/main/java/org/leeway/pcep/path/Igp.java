package org.leeway.pcep.path;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Where the IGP, and so a node SID, takes traffic. It serves one call. */
final class Igp {
    /** Keeps the trees of one call within 32 MB. */
    private static final int MAX_DISTANCES = 4 << 20;

    private final Map<Integer, Tree> trees = new HashMap<>();
    private final Network network;
    private final Outage outage;
    private final Budget budget;
    /** The nodes whose complete trees are worth sharing between calls. */
    private final IntPredicate shared;

    private Igp(final Network network, final Outage outage, final Budget budget, final IntPredicate shared) {
        this.network = network;
        this.outage = outage;
        this.budget = budget;
        this.shared = shared;
    }

    static Igp forSearch(final Network network, final Outage outage, final Budget budget) {
        return new Igp(network, outage, budget, node -> network.small);
    }

    /** Many LSPs are traced from the same head end, so its complete tree pays off on a network of any size. */
    static Igp forTracing(final Network network, final Outage outage, final int source) {
        return new Igp(network, outage, Budget.unlimited(), node -> network.small || node == source);
    }

    /** Returns the distances from a node, which are mostly wanted on the way to another. */
    Tree from(final int node, final int towards) {
        var tree = trees.get(node);
        if (tree == null) {
            if (trees.size() >= MAX_DISTANCES / network.nodeCount) {
                trees.clear();
            }
            if (outage.isEmpty() && shared.test(node)) {
                budget.spend(network.nodeCount);
                tree = network.trees.get(network.outgoing, network.routing, node);
            } else {
                final var landmarks = network.landmarks(network.routing);
                tree = new Tree(network.outgoing, network.routing, node, other -> landmarks.between(other, towards),
                    outage::spares, budget);
            }
            trees.put(node, tree);
        }
        return tree;
    }

    /** Tells whether a shortest path of the tree that has come to a link's start is still one at its end. */
    boolean continues(final Tree tree, final int link) {
        final long through = tree.distance(network.topology.from(link), Gauge.UNKNOWN) + network.routing.weight(link);
        return tree.distance(network.topology.to(link), through) == through;
    }

    /**
     * Returns all shortest paths between two different nodes. There is no answer if a link whose IGP metric is absent
     * or zero could be on one of them: what routers do then cannot be told.
     */
    Optional<Leg> leg(final int start, final int end) {
        final var tree = from(start, end);
        if (tree.distance(end, Gauge.UNKNOWN) == Tree.UNREACHED) {
            return Optional.empty();
        }
        tree.coverPathsTo(end);
        return new Sweep(tree).from(end);
    }

    /** Walks the shortest paths backwards, always from the node that is farthest from the start. */
    private final class Sweep {
        private final Ints nodeAt = new Ints();
        private final Ints pending = new Ints();
        private final Ints links = new Ints();
        private final Ints tails = new Ints();
        private final Ints heads = new Ints();
        private final Ints passed = new Ints();
        private final Tree tree;

        Sweep(final Tree tree) {
            this.tree = tree;
        }

        Optional<Leg> from(final int end) {
            placeOf(end);
            while (pending.size() > 0) {
                final int place = takeFarthest();
                final int node = nodeAt.get(place);
                if (pending.size() == 0 && tree.atLeast(node) > 0) {
                    passed.add(node);
                }
                if (!addLinksInto(node, place)) {
                    return Optional.empty();
                }
            }
            return Optional.of(links.size() == passed.size() ? Leg.chain(network, links.reversed())
                : Leg.branches(links.toArray(), passed.reversed(), tails.toArray(), heads.toArray()));
        }

        private boolean addLinksInto(final int node, final int place) {
            final var incoming = network.incoming;
            final long distance = tree.atLeast(node);
            budget.spend(pending.size() + incoming.start[node + 1] - incoming.start[node]);
            for (int i = incoming.start[node]; i < incoming.start[node + 1]; i++) {
                final int link = incoming.link[i];
                final long metric = network.routing.weight(link);
                if (tree.atLeast(incoming.far[i]) == distance - metric && outage.spares(link)) {
                    if (metric == 0 || network.igpMetric.weight(link) == Gauge.UNKNOWN) {
                        return false;
                    }
                    links.add(link);
                    tails.add(placeOf(incoming.far[i]));
                    heads.add(place);
                }
            }
            return true;
        }

        private int takeFarthest() {
            int best = 0;
            for (int i = 1; i < pending.size(); i++) {
                if (tree.atLeast(nodeAt.get(pending.get(i))) > tree.atLeast(nodeAt.get(pending.get(best)))) {
                    best = i;
                }
            }
            return pending.take(best);
        }

        private int placeOf(final int node) {
            for (int i = 0; i < pending.size(); i++) {
                if (nodeAt.get(pending.get(i)) == node) {
                    return pending.get(i);
                }
            }
            pending.add(nodeAt.size());
            nodeAt.add(node);
            return nodeAt.size() - 1;
        }
    }
}
