package org.leeway.pcep.cli.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.cli.Leeway;

class BenchTest {
    @Test
    void theWorkloadIsAsVariedAsItsDescriptionSays() {
        final var backbone = new Backbone(100);
        final var reports = IntStream.range(0, 1000).mapToObj(lsp -> backbone.report(7, lsp + 1, lsp)).toList();

        assertEquals(420, backbone.topology().nodes().size());
        assertEquals(1700, backbone.topology().links().size());
        assertEquals(1000, reports.stream().map(Report::ero).distinct().count());
        assertEquals(72, reports.stream().map(Report::attributes).distinct().count());
        assertEquals(100, reports.stream().map(report -> report.lsp().identifiers().orElseThrow().endpoint())
            .distinct().count());
    }

    @Test
    void quantilesAreValuesThatWereMeasured() {
        final var samples = new Samples();
        IntStream.rangeClosed(1, 200).forEach(value -> samples.add(201 - value));

        assertEquals(List.of(1.0, 100.0, 198.0, 200.0),
            List.of(samples.quantile(0), samples.median(), samples.quantile(0.99), samples.quantile(1)));
    }

    @Test
    void impossibleSizesAreRefusedBeforeAControllerStarts() {
        for (var argument : List.of("--rounds=0", "--heap=0", "--routers=10001", "--single-lsps=200001")) {
            final var errors = new StringWriter();
            assertEquals(2, Leeway.commandLine().setErr(new PrintWriter(errors)).execute("bench", argument));
            assertTrue(errors.toString().matches("leeway: .*at (least|most) .*\\R"), errors.toString());
        }
    }
}
