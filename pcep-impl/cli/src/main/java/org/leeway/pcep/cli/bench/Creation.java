package org.leeway.pcep.cli.bench;

import java.io.IOException;
import org.leeway.pcep.pcc.Addresses;

/** The scenario in which apps in the controller call create-lsp. */
final class Creation {
    private static final int CALLERS = 64;
    private static final double MIN_SHARE = 0.5;

    private Creation() {
    }

    static void run(final Rig rig, final Sizes sizes, final Table table) throws IOException {
        table.heading("create-lsp: %,d calls from %d callers", sizes.creations, CALLERS);
        final var backbone = rig.load(sizes.routers);
        final var times = new Samples(sizes.warmUp);
        final var bare = new Samples(sizes.warmUp);
        try (var fleet = new Fleet(rig, backbone, sizes.routers, 0)) {
            fleet.synchronise();
            for (int round = 0; round < sizes.warmUp + sizes.rounds; round++) {
                rig.settle(sizes);
                times.add(createAndDelete(rig, backbone, fleet, sizes.creations));
                rig.settle(sizes);
                bare.add(rig.probe().timeBareCommits(CALLERS, sizes.creations));
            }
        }
        table.rate("Leeway", sizes.creations, times);
        table.rate("bare configuration commits", sizes.creations, bare);
        final double share = bare.median() / times.median();
        table.target("share of their rate", Table.text("%.1f%%", 100 * share), "at least 50%", share >= MIN_SHARE);
    }

    /** Returns the nanoseconds that the creations took. They are spread over the fleet's routers. */
    static long createAndDelete(final Rig rig, final Backbone backbone, final Fleet fleet, final int count)
            throws IOException {
        final var pccs = new String[count];
        final var destinations = new String[count];
        for (int i = 0; i < count; i++) {
            final int router = i % fleet.routers();
            pccs[i] = Addresses.text(backbone.address(router));
            destinations[i] = Addresses.text(backbone.address(
                backbone.destination(router, i / fleet.routers() * Backbone.TRUNKS)));
        }
        final long time = rig.probe().timeCreations(CALLERS, pccs, destinations);
        rig.probe().awaitSynchronized(fleet.routers(), fleet.lsps() + count);
        rig.probe().deleteCreations(CALLERS, pccs);
        rig.probe().awaitSynchronized(fleet.routers(), fleet.lsps());
        fleet.seen().check();
        return time;
    }
}
