package org.leeway.pcep.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.leeway.pcep.cli.bench.Bench;
import org.leeway.pcep.cli.bench.Bench.Scenario;
import org.leeway.pcep.cli.bench.Rig;
import org.leeway.pcep.cli.bench.Sizes;
import org.leeway.pcep.cli.controller.Controller;
import picocli.CommandLine;

/** Keeps the benchmark working. Its scenarios fail on a wrong result; their times are not looked at. */
@ExtendWith(SharedController.class)
class BenchIT {
    @Test
    void everyScenarioRunsAndFindsItsResultsInTheDatastore(final Controller controller) throws IOException {
        final var sizes = CommandLine.populateCommand(new Sizes(), "--routers=4", "--lsps=50", "--rounds=1",
            "--warm-up=0", "--scale-routers=30", "--scale-lsps=10", "--single-lsps=2500", "--creations=100",
            "--churn-seconds=2");
        final var printed = new StringWriter();
        try (var rig = new Rig(Distribution.home(), controller)) {
            Bench.run(rig, EnumSet.allOf(Scenario.class), sizes, new PrintWriter(printed));
        }

        final var table = printed.toString();
        assertTrue(table.contains("20 updated and acknowledged, no other touched"), table);
        assertTrue(table.contains("all synchronised, none lost"), table);
        assertEquals(10, table.lines().filter(line -> line.contains(" met: ") || line.contains(" MISSED: ")).count(),
            table);
    }
}
