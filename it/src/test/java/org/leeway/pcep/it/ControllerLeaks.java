package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.leeway.pcep.cli.controller.Controller;

/** Finds the Netty buffers that a controller's process never released. */
final class ControllerLeaks {
    private static final int PATIENCE_MILLIS = 30_000;

    private ControllerLeaks() {
    }

    /** Netty logs a leak once the buffer has been collected and it allocates another, here for an Open message. */
    static void assertNone(final Controller controller) throws IOException {
        final var jcmd = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
            Long.toString(controller.pid()), "GC.run").redirectOutput(Redirect.DISCARD).start();
        assertThat(jcmd.onExit().join().exitValue()).as("status of jcmd").isZero();
        try (var socket = new Socket(controller.pcepAddress().getAddress(), controller.pcepAddress().getPort())) {
            socket.setSoTimeout(PATIENCE_MILLIS);
            assertThat(socket.getInputStream().read()).as("first byte from the PCE").isNotNegative();
        }
        assertThat(Files.readAllLines(controller.log())).filteredOn(line -> line.contains("LEAK: "))
            .as("leaks in it/target/karaf.log").isEmpty();
    }
}
