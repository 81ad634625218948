package org.leeway.pcep.cli.bench;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.probe.ProbeMXBean;

/** The scenario in which paths are asked for, and Keepalives are due, while routers synchronise. */
final class Storm {
    private static final String KEEPALIVE_TIMER = "leeway-pcep:pcep/timers/keepalive-timer";
    private static final int IDLE_CALLS_EACH_ROUND = 200;
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(5);
    /** PCEP's timers count whole seconds. */
    private static final long LATE_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final double P99 = 0.99;
    private static final int MAX_SLOWDOWN = 10;

    private final Rig rig;
    private final Sizes sizes;
    private final Backbone backbone;

    private int calls;

    /** The times of compute-path for an app in the controller, and for a client of RESTCONF. */
    private record Latencies(Samples app, Samples restconf) {
        Latencies() {
            this(new Samples(), new Samples());
        }
    }

    Storm(final Rig rig, final Sizes sizes) throws IOException {
        this.rig = rig;
        this.sizes = sizes;
        backbone = rig.load(sizes.routers);
    }

    void run(final Table table) throws IOException {
        table.heading("compute-path and Keepalives while %,d LSPs synchronise", sizes.routers * sizes.lsps);
        // A storm is over long before a Keepalive is due by default.
        rig.controller().restconf().put(KEEPALIVE_TIMER, "{\"keepalive-timer\": 1}");
        final var idle = new Latencies();
        final var busy = new Latencies();
        try (var fleet = new Fleet(rig, backbone, sizes.routers, sizes.lsps)) {
            askIdly(new Latencies());
            for (int round = 0; round < sizes.rounds; round++) {
                fleet.empty();
                rig.settle(sizes);
                askDuringStorm(fleet, busy);
            }
            rig.settle(sizes);
            askIdly(idle);
            fleet.check();
            compare(table, "an app", idle.app, busy.app);
            compare(table, "RESTCONF", idle.restconf, busy.restconf);
            final long overdue = fleet.seen().mostOverdue();
            table.target(Table.text("most overdue of %,d Keepalives", fleet.seen().keepalives()),
                Table.text("%.0f ms", overdue / 1e6), "less than a second", overdue < LATE_NANOS);
        }
        rig.controller().restconf().delete(KEEPALIVE_TIMER);
    }

    private void askIdly(final Latencies latencies) throws IOException {
        for (int i = 0; i < IDLE_CALLS_EACH_ROUND * sizes.rounds; i++) {
            ask(latencies);
        }
    }

    private void askDuringStorm(final Fleet fleet, final Latencies latencies) throws IOException {
        final var storm = new FutureTask<>(fleet::synchronise);
        new Thread(storm, "storm").start();
        do {
            ask(latencies);
        } while (!storm.isDone());
        try {
            storm.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new IOException("the routers did not synchronise: " + e.getMessage(), e);
        }
    }

    private void ask(final Latencies latencies) throws IOException {
        final int router = ++calls % sizes.routers;
        final var source = Addresses.text(backbone.address(router));
        final var destination = Addresses.text(backbone.address(backbone.destination(router, calls)));
        latencies.app.add(rig.probe().timeComputation(source, destination));
        final long start = System.nanoTime();
        rig.controller().restconf().invoke("leeway-pcep:compute-path", Table.text("""
            {"source": "%s", "destination": "%s",
             "constraints": {"bandwidth": {"min": "%d"}, "delay": {"max": %d, "optional": true}}}""",
            source, destination, ProbeMXBean.BANDWIDTH, ProbeMXBean.DELAY));
        latencies.restconf.add(System.nanoTime() - start);
        LockSupport.parkNanos(PAUSE_NANOS);
    }

    private static void compare(final Table table, final String caller, final Samples idle, final Samples busy) {
        show(table, caller + ", idle", idle);
        show(table, caller + ", in the storm", busy);
        final double slowdown = busy.quantile(P99) / idle.quantile(P99);
        table.target(caller + ", p99 against idle", Table.text("%.1f times", slowdown), "at most 10",
            slowdown <= MAX_SLOWDOWN);
    }

    private static void show(final Table table, final String label, final Samples times) {
        table.row(label, "median %.2f ms, p99 %.2f ms, of %,d calls", times.median() / 1e6, times.quantile(P99) / 1e6,
            times.size());
    }
}
