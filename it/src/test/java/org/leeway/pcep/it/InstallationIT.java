package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.leeway.pcep.it.PlainController.PATIENCE;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.pcc.emulator.Emulator;
import org.leeway.pcep.pcc.emulator.Router;
import org.leeway.pcep.testkit.Prerequisites;

/** Installs Leeway into a controller that we did not assemble, in the two ways of docs/installing.md. */
class InstallationIT {
    private static final String VERSION = System.getProperty("leeway.test.version");
    private static final String SEATTLE = Abilene.AS_SHIPPED.seattle();

    @TempDir
    Path directory;

    @Test
    void installsFromRepositoryServesUninstallsAndInstallsAgain() throws Exception {
        // The distribution's system directory stands in for a Maven repository to which Leeway was deployed.
        try (var plain = new PlainController("from-repository", directory, Distribution.home().resolve("system"));
                var emulator = new Emulator()) {
            final Controller controller = plain.controller();
            plain.awaitConsole();
            plain.installRestconf();

            plain.console("feature:repo-add mvn:org.leeway.pcep/leeway-pcep/" + VERSION + "/xml/features");
            plain.install("leeway-pcep");
            final Router router = serve(controller, emulator);

            plain.uninstall("leeway-pcep");
            await("the port to be free").atMost(PATIENCE)
                .until(() -> !ListeningSockets.of(controller.pid()).contains(controller.pcepAddress()));
            assertThat(plain.console("bundle:list -s")).contains("org.opendaylight").doesNotContain("org.leeway");

            // The port, the topology and the intent are still in the journal, so the lost LSP comes back.
            router.remove("first");
            plain.install("leeway-pcep");
            await("the stored LSP").atMost(PATIENCE).until(() -> router.lsp("first").isPresent());
            create(controller, router, "second");
        }
    }

    @Test
    void installsOfflineFromTheKarAndOutlivesARestart() throws Exception {
        final Path kar = Prerequisites.repository().resolve("karaf-kar/target/leeway-pcep-" + VERSION + ".kar");
        try (var plain = new PlainController("from-kar", directory); var emulator = new Emulator()) {
            plain.awaitConsole();
            final List<String> before = installedFeatures(plain);
            plain.console("kar:install " + kar.toUri());
            assertThat(installedFeatures(plain)).isNotEmpty().isEqualTo(before);

            plain.installWithWebServer("leeway-pcep-web");
            plain.install("leeway-pcep-shell");
            final Router router = serve(plain.controller(), emulator);
            assertThat(plain.console("pcep:lsps")).contains("Seattle", "first");

            plain.controller().restart();
            plain.controller().awaitRunning(() -> { });
            create(plain.controller(), router, "second");
        }
    }

    private static List<String> installedFeatures(final PlainController plain) throws Exception {
        return plain.console("feature:list --installed --no-format").lines().filter(line -> line.contains("Started"))
            .map(line -> line.split("\\s")[0]).sorted().toList();
    }

    /** Connects a router, and creates an LSP on it. */
    private static Router serve(final Controller controller, final Emulator emulator) throws Exception {
        controller.awaitReady(() -> { });
        assertThat(ListeningSockets.of(controller.pid())).contains(controller.pcepAddress())
            .allMatch(socket -> socket.getAddress().isLoopbackAddress());
        final Router router = Abilene.AS_SHIPPED.connect(controller, emulator, PATIENCE);
        create(controller, router, "first");
        return router;
    }

    private static void create(final Controller controller, final Router router, final String name)
            throws IOException {
        new PccState(controller.restconf(), SEATTLE).awaitSynchronized(PATIENCE);
        final JsonObject answer = controller.restconf().invoke("leeway-pcep:create-lsp", """
            {"pcc": "%s", "name": "%s", "destination": "127.0.0.111"}""".formatted(SEATTLE, name));
        assertThat(answer.get("status").getAsString()).as(answer.toString()).isEqualTo("up");
        assertThat(router.lsp(name).orElseThrow().up()).isTrue();
    }
}
