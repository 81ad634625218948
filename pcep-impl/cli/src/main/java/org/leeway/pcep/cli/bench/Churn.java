package org.leeway.pcep.cli.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The scenario that looks for leaks. Each second a router comes back with LSPs under new names, and LSPs are created
 * and deleted; now and then a trunk fails. The number of LSPs stays the same, so the heap should too.
 */
final class Churn {
    private static final int CREATIONS_EACH_STEP = 20;
    private static final int STEPS_EACH_FAILURE = 20;
    private static final int SAMPLES = 15;
    /** Bounded caches fill during the first third, and the datastore's journal comes and goes. */
    private static final double MAX_GROWTH = 0.05;

    private Churn() {
    }

    static void run(final Rig rig, final Sizes sizes, final Table table) throws IOException {
        table.heading("Churn: %,d s on %,d routers with %,d LSPs each", sizes.churnSeconds, sizes.routers, sizes.lsps);
        final var backbone = rig.load(sizes.routers);
        final var heaps = new ArrayList<Long>();
        final long length = TimeUnit.SECONDS.toNanos(sizes.churnSeconds);
        try (var fleet = new Fleet(rig, backbone, sizes.routers, sizes.lsps)) {
            fleet.synchronise();
            final long start = System.nanoTime();
            int steps = 0;
            while (heaps.size() < SAMPLES) {
                fleet.restart(steps % sizes.routers, steps / sizes.routers + 1);
                Creation.createAndDelete(rig, backbone, fleet, CREATIONS_EACH_STEP);
                if (steps % STEPS_EACH_FAILURE == 0) {
                    LinkFailure.cut(rig, backbone, fleet, steps / STEPS_EACH_FAILURE % Backbone.TRUNKS);
                }
                steps++;
                LockSupport.parkNanos(start + TimeUnit.SECONDS.toNanos(steps) - System.nanoTime());
                while (heaps.size() < SAMPLES && System.nanoTime() - start >= length / SAMPLES * (heaps.size() + 1)) {
                    heaps.add(rig.heap() >> 20);
                }
            }
            fleet.check();
            table.row("work", "%,d restarts, %,d creations and deletions, %,d updates", steps,
                steps * CREATIONS_EACH_STEP, fleet.seen().updates());
        }
        table.row("heap after collection, in MB", "%s", heaps);
        final double growth = mean(heaps.subList(2 * SAMPLES / 3, SAMPLES))
            / mean(heaps.subList(SAMPLES / 3, 2 * SAMPLES / 3)) - 1;
        table.target("last third, against the second", Table.text("%+.1f%%", 100 * growth), "flat, within 5%",
            growth <= MAX_GROWTH);
    }

    private static double mean(final List<Long> values) {
        return values.stream().mapToLong(Long::longValue).average().orElseThrow();
    }
}
