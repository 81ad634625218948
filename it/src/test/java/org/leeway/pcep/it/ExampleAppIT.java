package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.emulator.Emulator;
import org.leeway.pcep.testkit.Prerequisites;

/** The app in examples/app, installed as docs/apps.md says. */
@ExtendWith(SharedController.class)
class ExampleAppIT {
    private static final String OSLO = "127.0.8.9";

    @Test
    void asksForARelaxedLspAndHearsWhenItIsRestored(Controller controller) throws IOException {
        controller.restconf().patch("leeway-pcep:pcep", """
            {"pcep": {"timers": {"hold-down-timer": 0}}}""");
        Triangle.load(controller, OSLO, false);
        try (var emulator = new Emulator(); var console = new KarafConsole(controller)) {
            final var router = emulator.add(PccConfig.of(controller.pcepAddress(), InetAddress.getByName(OSLO)));
            router.change(plane -> plane.setAllReachable(false)).connect();
            await().atMost(Duration.ofSeconds(60)).until(() -> console.run("pcep:sessions Oslo").contains(" up\n"));

            console.run("config:property-set -p org.leeway.pcep.example pcc " + OSLO
                + "; config:property-set -p org.leeway.pcep.example destination " + Triangle.ROME);
            assertThat(console.run("bundle:install -s "
                + Prerequisites.repository().resolve("examples/app/target/example-app.jar").toUri()))
                .contains("Bundle ID");
            try {
                awaitLogged(controller, "video-feed: not up, but rejected");
                router.change(plane -> plane.setAllReachable(true));
                console.run("bundle:restart org.leeway.pcep.example-app");
                awaitLogged(controller, "video-feed: buffering, with a delay of 30000 us");
                assertThat(router.lsp("video-feed")).isPresent();

                Triangle.load(controller, OSLO, true);
                awaitLogged(controller, "video-feed: live, with a delay of 10000 us");
            } finally {
                console.run("bundle:uninstall org.leeway.pcep.example-app; config:delete org.leeway.pcep.example");
            }
        }
    }

    private static void awaitLogged(Controller controller, String line) {
        await(line).atMost(Duration.ofSeconds(60))
            .until(() -> Files.readString(controller.log(), StandardCharsets.ISO_8859_1).contains(line));
    }
}
