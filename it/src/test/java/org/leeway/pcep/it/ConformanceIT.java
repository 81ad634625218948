package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.pcep.cli.Leeway;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.restconf.Restconf;

/** The conformance tester, from its command line, against the distribution. */
@ExtendWith(SharedController.class)
class ConformanceIT {
    private static final String TESTER = "127.0.4.1";

    @Test
    void passesEveryCaseThatApplies(Controller controller, @TempDir Path directory) throws IOException {
        final Restconf restconf = controller.restconf();
        restconf.put("leeway-ted:ted", """
            {"ted": {
              "node": [{"name": "head", "router-id": "127.0.4.1", "node-sid": 16001},
                       {"name": "tail", "router-id": "192.0.2.2", "node-sid": 16002}],
              "link": [{"name": "only", "from": "head", "to": "tail", "igp-metric": 10, "te-metric": 10,
                        "adjacency-sid": 24001, "local-address": "198.51.100.1", "remote-address": "198.51.100.2"}]
            }}""");
        restconf.patch("leeway-pcep:pcep", """
            {"pcep": {"capabilities": {"down": true}}}""");
        restconf.put("leeway-pcep:intents", """
            {"intents": {"intent": [
              {"pcc": "127.0.4.1", "name": "plain", "destination": "192.0.2.2"},
              {"pcc": "127.0.4.1", "name": "patient", "destination": "192.0.2.2", "accept-down": ["path-unresolved"]}
            ]}}""");
        await().until(() -> restconf.get("leeway-pcep:pcep-state/intent=" + TESTER + ",patient").isPresent());

        final var out = new StringWriter();
        final var junit = directory.resolve("pce.xml");
        final int status = Leeway.commandLine().setOut(new PrintWriter(out)).setErr(new PrintWriter(out)).execute(
            "conformance", "--pce", "127.0.0.1:" + controller.pcepAddress().getPort(), "--from", TESTER,
            "--source", TESTER, "--destination", "192.0.2.2", "--pce-initiates", "--timeout", "20", "--brief",
            "--junit", junit.toString());

        assertThat(status).as(out.toString()).isZero();
        assertThat(out.toString().lines().filter(line -> line.contains("Not applicable:")).map(String::strip))
            .containsOnly("Not applicable: the peer sets RELAX", "Not applicable: the peer sets DOWN");
        assertThat(junit).content().contains("failures=\"0\"", "errors=\"0\"");
    }
}
