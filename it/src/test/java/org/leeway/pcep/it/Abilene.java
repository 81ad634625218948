package org.leeway.pcep.it;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.emulator.Emulator;
import org.leeway.pcep.pcc.emulator.Router;
import org.leeway.pcep.testkit.Prerequisites;

/**
 * The network of {@code examples/abilene.json}.
 *
 * @param subnet the first three bytes of its router-ids
 */
public record Abilene(String subnet) {
    public static final Abilene AS_SHIPPED = new Abilene("127.0.0");

    public String seattle() {
        return subnet + ".101";
    }

    /** Loads the topology, and returns the router in Seattle once the controller shows it as synchronized. */
    public Router connect(final Controller controller, final Emulator emulator, final Duration patience)
            throws IOException {
        controller.restconf().put("leeway-ted:ted",
            Files.readString(Prerequisites.repository().resolve("examples/abilene.json"))
                .replace(AS_SHIPPED.subnet + ".", subnet + "."));
        final var router = emulator.add(PccConfig.of(controller.pcepAddress(), Addresses.parse(seattle()))).connect();
        new PccState(controller.restconf(), seattle()).awaitSynchronized(patience);
        return router;
    }
}
