package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.restconf.Restconf;
import org.leeway.pcep.testkit.Prerequisites;

/** The PCC simulator of bgpcep, OpenDaylight's own PCEP plugin, against the distribution. */
@ExtendWith(SharedController.class)
class OpenDaylightPccIT {
    private static final String PCC = "127.0.4.2";
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private Process simulator;

    @BeforeEach
    void startSimulator(Controller controller) throws IOException {
        final Path target = Prerequisites.repository().resolve("it/target");
        simulator = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1", "-jar", target.resolve("pcep-pcc-mock.jar").toString(),
            "--local-address", PCC, "--remote-address", "127.0.0.1:" + controller.pcepAddress().getPort(),
            "--pcc", "1", "--lsp", "3", "--log-level", "INFO")
            .redirectErrorStream(true).redirectOutput(target.resolve("pcep-pcc-mock.log").toFile()).start();
    }

    @AfterEach
    void stopSimulator() throws InterruptedException {
        simulator.destroyForcibly().waitFor();
    }

    @Test
    void synchronisesAndAcceptsAnUpdate(Controller controller) throws IOException {
        final Restconf restconf = controller.restconf();
        final var state = new PccState(restconf, PCC);
        await().atMost(PATIENCE).failFast("the simulator has ended", () -> !simulator.isAlive())
            .until(() -> state.isSynchronized());
        assertThat(state.lsps())
            .allSatisfy(lsp -> {
                assertThat(lsp.get("delegated").getAsBoolean()).isTrue();
                assertThat(lsp.get("operational-status").getAsString()).isEqualTo("up");
                assertThat(lsp.get("path-setup-type").getAsString()).isEqualTo("rsvp-te");
                assertThat(lsp.get("path").getAsString()).isEqualTo("1.1.1.1");
            })
            .map(lsp -> lsp.get("name").getAsString())
            .containsExactlyInAnyOrder(name(1), name(2), name(3));

        // The simulator makes up 1.1.1.1 as every tunnel's tail; it is only a number in its messages.
        final JsonObject answer = restconf.invoke("leeway-pcep:update-lsp", """
            {"pcc": "%s", "name": "%s", "path-setup-type": "rsvp-te", "explicit-path": {"hop": [
              {"index": 1, "address": "198.51.100.7"}, {"index": 2, "address": "1.1.1.1"}]}}"""
            .formatted(PCC, name(2)));

        assertThat(answer.get("status").getAsString()).as(answer.toString()).isEqualTo("up");
        await().atMost(PATIENCE).untilAsserted(() -> assertThat(path(state, 2)).isEqualTo("198.51.100.7 1.1.1.1"));
        assertThat(path(state, 1)).isEqualTo("1.1.1.1");
    }

    private static String name(int tunnel) {
        return "pcc_" + PCC + "_tunnel_" + tunnel;
    }

    private static String path(PccState state, int plspId) throws IOException {
        return state.lsp(plspId).orElseThrow().get("path").getAsString();
    }
}
