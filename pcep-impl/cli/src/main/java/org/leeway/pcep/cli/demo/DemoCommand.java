package org.leeway.pcep.cli.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import org.leeway.pcep.cli.controller.BootDots;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.controller.Locations;
import org.leeway.pcep.cli.controller.Poll;
import org.leeway.pcep.cli.controller.Ports;
import org.leeway.pcep.cli.controller.ScratchCommand;
import org.leeway.pcep.cli.restconf.Json;
import org.leeway.pcep.cli.restconf.Restconf;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.emulator.Emulator;
import org.leeway.pcep.pcc.emulator.Router;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Starts a controller with the Abilene backbone and emulated routers, and shows what Leeway does. */
@Command(name = "demo",
    description = "Start a controller with emulated routers, and watch LSPs being relaxed and restored.")
public final class DemoCommand extends ScratchCommand {
    @Option(names = "--exit", description = "Stop after the tour, instead of staying up until Ctrl-C.")
    boolean exit;

    @Override
    protected void run() throws IOException, InterruptedException {
        final var free = freePorts(List.of(Ports.LOOPBACK));
        final String topology = Files.readString(Locations.home().resolve("examples/abilene.json"));
        try (var controller = new Controller(Locations.distribution(), free.http(), free.pcep())) {
            atCtrlC(controller::close);
            try (var dots = new BootDots(out(), "Starting OpenDaylight")) {
                controller.awaitReady(dots);
            }
            final Network network = load(controller.restconf(), topology);
            try (var emulator = new Emulator()) {
                final var routers = new HashMap<String, Router>();
                for (var routerId : network.routerIds()) {
                    routers.put(routerId, emulator.add(PccConfig.of(controller.pcepAddress(), Addresses.parse(routerId))
                        .withCapabilities(capabilities -> capabilities.withDownCapable(true))).connect());
                }
                awaitSynchronized(controller.restconf(), network);
                new Tour(controller.restconf(), network, routers, new Narrator(out(), network)).run();
                if (!exit) {
                    suggest(controller, network);
                    throw new IOException("the controller stopped with status " + controller.awaitExit());
                }
            }
        }
    }

    private Network load(final Restconf restconf, final String topology) throws IOException {
        restconf.patch("leeway-pcep:pcep", "{\"pcep\": {\"capabilities\": {\"down\": true}}}");
        restconf.put("leeway-ted:ted", topology);
        final var network = new Network(restconf.get("leeway-ted:ted?content=config").orElseThrow());
        out().printf("Loaded the Abilene backbone: %d cities, %d links.%n", network.routerIds().size(),
            network.connections());
        return network;
    }

    private void awaitSynchronized(final Restconf restconf, final Network network) throws IOException {
        final long count = Poll.until("the routers to synchronise", Tour.PATIENCE,
            () -> restconf.get("leeway-pcep:pcep-state?content=nonconfig")
                .map(state -> Json.entries(state, "pcc").stream()
                    .filter(pcc -> network.routerIds().contains(Json.text(pcc, "address")))
                    .map(pcc -> Json.container(pcc, "session"))
                    .filter(session -> Json.flag(session, "synchronized")
                        && Json.flag(Json.container(session, "negotiated"), "down"))
                    .count())
                .filter(ready -> ready == network.routerIds().size()));
        out().printf("%d emulated routers are connected over PCEP.%n", count);
    }

    private void suggest(final Controller controller, final Network network) {
        out().println("""

            Leeway is running until Ctrl-C. Routers connect to %5$s:%6$d.
            Open %1$s/leeway/ in a browser (admin, admin), or try:

              curl -u admin:admin -H 'Content-Type: application/json' \\
                %1$s/rests/operations/leeway-pcep:create-lsp -d '{"input": {
                  "pcc": "%2$s", "name": "mine", "destination": "%3$s",
                  "constraints": {"hop-count": {"max": 2, "optional": true}}}}'

              curl -u admin:admin %1$s/rests/data/leeway-pcep:pcep-state/pcc=%2$s

            The controller's log is %4$s""".formatted(controller.restconf().url(), network.routerId("Seattle"),
            network.routerId("Atlanta"), controller.log(), Ports.LOOPBACK, controller.pcepAddress().getPort()));
    }
}
