package org.leeway.pcep.cli.cluster;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Optional;
import org.leeway.pcep.cli.controller.BootDots;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.controller.Locations;
import org.leeway.pcep.cli.controller.Ports;
import org.leeway.pcep.cli.controller.ScratchCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Starts three members, says which is active, and starts a member again when its process has ended. */
@Command(name = "cluster",
    description = "Start a cluster of three controllers on loopback addresses, to try a failover.")
public final class ClusterCommand extends ScratchCommand {
    private static final long WATCH_MILLIS = 500;

    @Option(names = "--exit", description = "Stop once the cluster is up, instead of staying up until Ctrl-C.")
    boolean exit;

    @Override
    protected void run() throws IOException, InterruptedException {
        final var free = freePorts(Cluster.HOSTS);
        try (var cluster = new Cluster(Locations.distribution(), Cluster.sites(free.http(), Ports.free()),
                free.pcep())) {
            atCtrlC(cluster::close);
            try (var dots = new BootDots(out(), "Starting three members")) {
                cluster.awaitReady(dots);
            }
            describe(cluster);
            watch(cluster);
        }
    }

    private void describe(final Cluster cluster) {
        for (var member : cluster.members()) {
            out().printf("  %s  %s  process %d  %s%n", Cluster.name(member), member.restconf().url(), member.pid(),
                member.log());
        }
        if (!exit) {
            out().printf("""

                The cluster is running until Ctrl-C. RESTCONF works on any member. Connect routers with

                  leeway pcc --source 127.0.0.101 --routers 3 --pce %s

                and kill -9 the active member's process to see another take over.

                """.replace("\n", "%n"), cluster.pcepAddresses().stream()
                .map(address -> address.getHostString() + ":" + address.getPort()).collect(joining(",")));
        }
    }

    private void watch(final Cluster cluster) throws IOException, InterruptedException {
        Optional<Controller> shown = Optional.empty();
        while (!isInterrupted() && !(exit && shown.isPresent())) {
            final var running = cluster.members().stream().filter(Controller::isAlive).toList();
            // Without a majority there is no datastore to ask.
            final boolean majority = running.size() > cluster.members().size() / 2;
            final Optional<Controller> active = majority ? cluster.active(running.get(0)) : Optional.empty();
            if (!active.equals(shown)) {
                shown = active;
                out().println(active.map(member -> "%s is active: routers connect to %s:%d.".formatted(
                    Cluster.name(member), member.pcepAddress().getHostString(), member.pcepAddress().getPort()))
                    .orElse("No member is active."));
            }
            // Not during a failover, which a start on the same cores would slow down.
            if (active.isPresent() || !majority) {
                restartEnded(cluster);
            }
            Thread.sleep(WATCH_MILLIS);
        }
    }

    private void restartEnded(final Cluster cluster) throws IOException {
        final var ended = cluster.members().stream().filter(member -> !member.isAlive()).toList();
        for (var member : ended) {
            member.restart();
        }
        for (var member : ended) {
            try (var dots = new BootDots(out(), "Starting %s again as process %d".formatted(Cluster.name(member),
                    member.pid()))) {
                member.awaitRunning(dots);
            }
        }
    }
}
