package org.leeway.pcep.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.leeway.pcep.cli.bench.Bench.Scenario;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.controller.Locations;
import org.leeway.pcep.cli.controller.Ports;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Starts a controller and measures it. */
@Command(name = "bench", sortOptions = false,
    description = "Start a controller, put it under load, and print each figure beside its reference and target.",
    footer = """

        Scenarios:
          heap     memory for each LSP, and the first synchronisation after a start
          sync     all routers report all their LSPs at once
          single   one router reports very many
          failure  a link fails under a tenth of the LSPs
          create   64 callers create LSPs
          storm    compute-path and Keepalives during a synchronisation
          scale    very many routers
          churn    the heap while routers, LSPs and links come and go

        The controller is a private copy on loopback. A wrong result fails the command,
        and a missed target does not.""")
public final class BenchCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SCENARIO", description = "What to measure (default: all but churn).")
    List<Scenario> scenarios = List.of();

    @Mixin
    Sizes sizes = new Sizes();

    @Option(names = "--heap", paramLabel = "GB", description = "The controller's heap (default: ${DEFAULT-VALUE}).")
    int heap = 4;

    @Option(names = "--record", paramLabel = "FILE", description = "Write a Flight Recorder profile of the controller.")
    Optional<Path> recording = Optional.empty();

    @Override
    public Integer call() throws IOException {
        final var objection = heap < 1 ? Optional.of("--heap must be at least 1") : sizes.objection();
        if (objection.isPresent()) {
            throw new ParameterException(spec.commandLine(), objection.orElseThrow());
        }
        final var out = spec.commandLine().getOut();
        final var distribution = Locations.distribution();
        out.printf("Starting OpenDaylight with a heap of %d GB, on Java %s and %d cores.%n", heap, Runtime.version(),
            Runtime.getRuntime().availableProcessors());
        try (var controller = new Controller(distribution, Ports.free(), Ports.free(), List.of("-Xmx" + heap + "g"))) {
            controller.awaitReady(() -> { });
            try (var rig = new Rig(distribution, controller)) {
                if (recording.isPresent()) {
                    rig.diagnose("jfrStart", "name=bench", "settings=profile");
                }
                Bench.run(rig, scenarios.isEmpty() ? EnumSet.complementOf(EnumSet.of(Scenario.CHURN)) : scenarios,
                    sizes, out);
                if (recording.isPresent()) {
                    final var file = controller.home().resolve("bench.jfr");
                    rig.diagnose("jfrStop", "name=bench", "filename=" + file);
                    Files.copy(file, recording.orElseThrow(), StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
        return ExitCode.OK;
    }
}
