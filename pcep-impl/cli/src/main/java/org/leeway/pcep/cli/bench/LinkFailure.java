package org.leeway.pcep.cli.bench;

import java.io.IOException;

/** The scenario in which a trunk fails under a tenth of the LSPs. */
final class LinkFailure {
    private LinkFailure() {
    }

    /** What one failure did. */
    record Repair(int hit, int updates, long nanos) {
    }

    static void run(final Rig rig, final Sizes sizes, final Table table, final double syncNanos) throws IOException {
        table.heading("A link failure under %,d delegated LSPs", sizes.routers * sizes.lsps);
        final var backbone = rig.load(sizes.routers);
        final var times = new Samples(sizes.warmUp);
        final var first = new Samples();
        int hit = 0;
        try (var fleet = new Fleet(rig, backbone, sizes.routers, sizes.lsps)) {
            for (int round = 0; round < sizes.warmUp + sizes.rounds; round++) {
                fleet.empty();
                fleet.synchronise();
                rig.settle(sizes);
                final var repair = cut(rig, backbone, fleet, round % Backbone.TRUNKS);
                if (repair.updates != repair.hit) {
                    throw new IOException("only " + repair.updates + " of " + repair.hit + " LSPs were updated");
                }
                times.add(repair.nanos);
                if (round == 0) {
                    first.add(repair.nanos);
                }
                hit = repair.hit;
            }
        }
        table.row("LSPs", "%,d updated and acknowledged, no other touched", hit);
        table.rate("first failure", hit, first);
        table.rate("Leeway", hit, times);
        table.target("time, against sync", Table.text("%.2f times", times.median() / syncNanos), "less than 1",
            times.median() < syncNanos);
    }

    /**
     * Fails a trunk, times the repair, and brings the trunk back. Just the LSPs on it may move. Those that an earlier
     * repair has left with node SIDs alone follow the IGP, and need no update.
     */
    static Repair cut(final Rig rig, final Backbone backbone, final Fleet fleet, final int trunk) throws IOException {
        final int hit = rig.probe().mark(Backbone.trunk(trunk));
        final int updatesBefore = fleet.seen().updates();
        final long start = System.nanoTime();
        rig.enableTrunk(trunk, false);
        rig.probe().awaitRerouted();
        final long nanos = System.nanoTime() - start;

        rig.enableTrunk(trunk, true);
        rig.awaitTopology(backbone);
        fleet.check();
        final int changed = rig.probe().countOthersChanged();
        final int updates = fleet.seen().updates() - updatesBefore;
        if (updates > hit || changed != 0) {
            throw new IOException("a failure that hit " + hit + " LSPs led to " + updates + " updates, and changed "
                + changed + " other LSPs");
        }
        return new Repair(hit, updates, nanos);
    }
}
