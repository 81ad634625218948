package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.cli.Leeway;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.importer.ImportException;
import org.leeway.pcep.importer.TopologyImporter;
import org.leeway.pcep.testkit.Prerequisites;

/** Runs {@code leeway topology import} against the distribution. */
@ExtendWith(SharedController.class)
class TopologyImportIT {
    private final StringWriter printed = new StringWriter();
    private final Controller controller;

    @TempDir
    Path directory;

    TopologyImportIT(Controller controller) {
        this.controller = controller;
    }

    static List<Path> sharedFiles() throws IOException {
        try (var files = Stream.concat(Files.list(Prerequisites.shared("data/ted")),
                Files.list(Prerequisites.shared("data/topologies")))) {
            return files.filter(file -> !file.getFileName().toString().startsWith("LICENSE")).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("sharedFiles")
    void replacesTheTopologyAndYieldsPaths(Path file) throws IOException, ImportException {
        assertThat(importFile(file)).as("%s", printed).isZero();

        final var topology = TopologyImporter.read(file).topology();
        assertIsStored(topology);
        final var first = topology.nodes().get(0);
        final var last = topology.nodes().get(topology.nodes().size() - 1);
        for (var type : List.of("sr-mpls", "rsvp-te")) {
            // The PCE learns of the commit a moment after RESTCONF has answered.
            Awaitility.await().ignoreExceptionsInstanceOf(IOException.class).untilAsserted(() -> {
                final var answer = controller.restconf().invoke("leeway-pcep:compute-path", """
                    {"source": "%s", "destination": "%s", "path-setup-type": "%s",
                     "constraints": {"bandwidth": {"min": "100000000"}, "delay": {"max": 100000}}}"""
                    .formatted(first.routerId().orElseThrow().getHostAddress(),
                        last.routerId().orElseThrow().getHostAddress(), type));
                assertThat(answer.get("status").getAsString()).isEqualTo("satisfied");
                final var links = answer.getAsJsonArray("link").asList().stream().map(JsonElement::getAsString)
                    .flatMap(name -> topology.link(name).stream()).toList();
                assertThat(links).hasSize(answer.getAsJsonArray("link").size());
                assertThat(links.get(0).from()).isEqualTo(first.name());
                assertThat(links.get(links.size() - 1).to()).isEqualTo(last.name());
            });
        }
    }

    @Test
    void badFileLeavesTheOldTopology() throws IOException, ImportException {
        final var good = Prerequisites.repository().resolve("examples/links.csv");
        assertThat(importFile(good)).isZero();

        assertThat(importFile(Files.writeString(directory.resolve("bad.json"), """
            {"nodes": [{"id": "x"}, {"id": "y"}],
             "links": [{"source": "x", "target": "y"},
                       {"source": "y", "target": "z"}]}"""))).isOne();
        assertThat(printed.toString()).contains("line 3: target \"z\" is an unknown node");
        assertIsStored(TopologyImporter.read(good).topology());
    }

    @Test
    void modelTakesAllThatTheImporterLetsThrough() throws IOException, ImportException {
        final var file = Files.writeString(directory.resolve("extremes.csv"), """
            name,from,to,enabled,bandwidth,delay,loss,admin-group,srlg,adjacency-sid,local-address,to router-id,to lat
            %s,"東京/1, =%%",Zürich 🗺,no,9223372036854775807,4294967295,0.000001,0xffffffff,0 4294967295,1048575,\
            fe80::1,2001:db8::1,-90
            """.formatted("n".repeat(240)));
        assertThat(importFile(file)).as("%s", printed).isZero();
        assertIsStored(TopologyImporter.read(file).topology());
    }

    private int importFile(Path file) {
        final var writer = new PrintWriter(printed, true);
        return Leeway.commandLine().setOut(writer).setErr(writer)
            .execute("topology", "import", file.toString(), "--url", controller.restconf().url().toString());
    }

    /** Reads the datastore back through the importer, which thereby also shows that an export can be imported. */
    private void assertIsStored(Topology expected) throws IOException, ImportException {
        final var export = new JsonObject();
        export.add("leeway-ted:ted", controller.restconf().get("leeway-ted:ted?content=config").orElseThrow());
        final var stored =
            TopologyImporter.read(Files.writeString(directory.resolve("export.json"), export.toString())).topology();
        assertThat(stored.nodes()).containsExactlyInAnyOrderElementsOf(expected.nodes());
        assertThat(stored.links()).containsExactlyInAnyOrderElementsOf(expected.links());
    }
}
