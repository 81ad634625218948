package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.emulator.Emulator;

/** The operator's control and view of RELAX and DOWN (RFC 9753 section 6, validation draft section 5). */
@ExtendWith(SharedController.class)
class CapabilitiesIT {
    private static final String PCC = "127.0.4.3";

    @Test
    void areConfiguredAndShownAsAdvertisedReceivedAndNegotiated(Controller controller) throws IOException {
        try (var emulator = new Emulator()) {
            emulator.add(PccConfig.of(controller.pcepAddress(), InetAddress.getByName(PCC))
                .withCapabilities(capabilities -> capabilities.withRelax(true).withDownCapable(true))).connect();
            awaitShown(controller, "relax", true, true, true);
            awaitShown(controller, "down", false, true, false);

            controller.restconf().patch("leeway-pcep:pcep", """
                {"pcep": {"capabilities": {"relax": false, "down": true}}}""");

            awaitShown(controller, "relax", false, true, false);
            awaitShown(controller, "down", true, true, true);
        }
    }

    private static void awaitShown(Controller controller, String capability, Boolean... expected) {
        final var state = new PccState(controller.restconf(), PCC);
        await().atMost(Duration.ofSeconds(60)).untilAsserted(() -> assertThat(state.session().stream()
            .flatMap(session -> Stream.of("advertised", "received", "negotiated").map(session::getAsJsonObject))
            .map(side -> side.get(capability).getAsBoolean())).containsExactly(expected));
    }
}
