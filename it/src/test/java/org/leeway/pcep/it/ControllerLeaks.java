package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.leeway.pcep.cli.controller.Controller;

/** Finds the Netty buffers that a controller's process never released. */
final class ControllerLeaks {
    private static final int PATIENCE_MILLIS = 30_000;
    private static final Pattern ENTRY_START = Pattern.compile("\\n(?=\\d{4}-)");
    /** OpenDaylight's datastore journal does not release the buffer with which it indexes a segment. */
    private static final String JOURNAL = "io.atomix.storage.journal.";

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
        assertThat(ENTRY_START.splitAsStream(Files.readString(controller.log())))
            .filteredOn(entry -> entry.contains("LEAK: ") && !entry.contains(JOURNAL)).as("leaks").isEmpty();
    }
}
