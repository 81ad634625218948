package org.leeway.pcep.cli.bench;

import java.io.IOException;

/** The scenarios in which routers report all their LSPs at once. The first is the reference of several others. */
final class Synchronisation {
    private static final int IDEAL_BATCH = 1000;
    /** A transaction for each is slow, and its rate shows in far fewer than all. */
    private static final int MAX_SINGLE_REPORTS = 10_000;
    private static final double MIN_SHARE_OF_FLOOR = 0.7;
    private static final double MAX_SLOWDOWN = 1.5;
    private static final int MAX_BYTES = 1500;

    private final Samples times;
    private final Rig rig;
    private final Sizes sizes;
    private final Table table;

    Synchronisation(final Rig rig, final Sizes sizes, final Table table) {
        this.rig = rig;
        this.sizes = sizes;
        this.table = table;
        times = new Samples(sizes.warmUp);
    }

    /** Only the first run after a start is true: later, the controller's caches hold parts of these LSPs already. */
    void heap() throws IOException {
        table.heading("Heap and a cold start: %,d routers with %,d LSPs each", sizes.routers, sizes.lsps);
        try (var fleet = new Fleet(rig, rig.load(sizes.routers), sizes.routers, sizes.lsps)) {
            final long before = rig.heap();
            final var cold = new Samples();
            cold.add(fleet.synchronise());
            fleet.check();
            table.rate("first synchronisation", fleet.lsps(), cold);
            final long after = rig.heap();
            table.row("heap", "%,d MB before, %,d MB after", before >> 20, after >> 20);
            final long each = (after - before) / fleet.lsps();
            table.target("heap for each LSP", Table.text("%,d bytes", each), "at most 1,500", each <= MAX_BYTES);
        }
    }

    /** Returns the nanoseconds that {@link #sync} takes, and runs it if it has not run. */
    double reference() throws IOException {
        if (times.size() == 0) {
            sync();
        }
        return times.median();
    }

    /** Leeway and the references take turns, so that they meet the same machine. */
    private void sync() throws IOException {
        table.heading("Synchronisation: %,d routers with %,d LSPs each", sizes.routers, sizes.lsps);
        final var processor = new Samples(sizes.warmUp);
        final var floor = new Samples(sizes.warmUp);
        final var single = new Samples(sizes.warmUp);
        try (var fleet = new Fleet(rig, rig.load(sizes.routers), sizes.routers, sizes.lsps)) {
            final int few = Math.min(fleet.lsps(), MAX_SINGLE_REPORTS);
            for (int round = 0; round < sizes.warmUp + sizes.rounds; round++) {
                fleet.empty();
                rig.settle(sizes);
                final long before = rig.processorTime();
                times.add(fleet.synchronise());
                processor.add(rig.processorTime() - before);
                fleet.check();
                rig.settle(sizes);
                floor.add(rig.probe().timeCopy(IDEAL_BATCH, fleet.lsps()));
                single.add(rig.probe().timeCopy(1, few));
            }
            table.rate("Leeway", fleet.lsps(), times);
            table.rate("the floor", fleet.lsps(), floor);
            table.rate("one transaction for each report", few, single);
            table.row("processor time for each LSP", "%.1f us", processor.median() / fleet.lsps() / 1e3);
        }
        final double share = floor.median() / times.median();
        table.target("share of the floor", Table.text("%.1f%%", 100 * share), "at least 70%",
            share >= MIN_SHARE_OF_FLOOR);
    }

    void scale() throws IOException {
        final double reference = reference();
        table.heading("Scale: %,d routers with %,d LSPs each", sizes.scaleRouters, sizes.scaleLsps);
        try (var fleet = new Fleet(rig, rig.load(sizes.scaleRouters), sizes.scaleRouters, sizes.scaleLsps)) {
            compare(fleet, 1, reference);
            table.row("heap", "%,d MB", rig.heap() >> 20);
            fleet.seen().check();
            table.row("sessions", "all synchronised, none lost");
        }
    }

    void single() throws IOException {
        final double reference = reference();
        table.heading("One router with %,d LSPs", sizes.singleLsps);
        try (var fleet = new Fleet(rig, rig.load(sizes.routers), 1, sizes.singleLsps)) {
            compare(fleet, sizes.rounds, reference);
        }
    }

    private void compare(final Fleet fleet, final int rounds, final double reference) throws IOException {
        final var measured = new Samples();
        for (int round = 0; round < rounds; round++) {
            fleet.empty();
            rig.settle(sizes);
            measured.add(fleet.synchronise());
            fleet.check();
        }
        table.rate("Leeway", fleet.lsps(), measured);
        final double slowdown = measured.median() / fleet.lsps() / (reference / sizes.routers / sizes.lsps);
        table.target("time for each LSP, against sync", Table.text("%.2f times", slowdown), "at most 1.5",
            slowdown <= MAX_SLOWDOWN);
    }
}
