package org.leeway.pcep.it;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.controller.Ports;
import org.leeway.pcep.testkit.Prerequisites;

/** OpenDaylight's own empty Karaf, as it was released but for its ports, which are free ones on loopback. */
final class PlainController implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(5);

    private static final Path TARGET = Prerequisites.repository().resolve("it/target");

    private final Controller controller;

    /** Unpacks it into the directory and starts it. It has no Maven repository but its own and those given. */
    PlainController(final Path directory, final Path... repositories) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("tar", "-xzf", TARGET.resolve("opendaylight-karaf-empty.tar.gz").toString(),
            "--strip-components=1", "-C", directory.toString()).inheritIO().start().waitFor()).isZero();

        // As released, jetty.xml would listen on all addresses whatever Pax Web is told.
        Files.writeString(directory.resolve("etc/org.ops4j.pax.web.cfg"), """

            jetty.host = ${org.ops4j.pax.web.listening.addresses}
            jetty.port = ${org.osgi.service.http.port}
            """, APPEND);
        final Path maven = directory.resolve("etc/org.ops4j.pax.url.mvn.cfg");
        for (var repository : repositories) {
            Files.writeString(maven, "%s, %s@id=%s@snapshots%n".formatted(Files.readString(maven).stripTrailing(),
                repository.toUri(), repository.getFileName()));
        }
        controller = new Controller(directory, Ports.free(), Ports.free());
    }

    Controller controller() {
        return controller;
    }

    void awaitConsole() {
        await("the console").atMost(PATIENCE).pollInterval(Duration.ofSeconds(2))
            .untilAsserted(() -> assertThat(console("kar:list")).contains("KAR Name"));
    }

    /** Runs a command that must succeed, and returns what it printed. */
    String console(final String command) throws IOException, InterruptedException {
        final Path output = controller.home().resolve("client.out");
        final var builder = new ProcessBuilder(controller.home().resolve("bin/client").toString(), "-h",
            Ports.LOOPBACK, "-u", "karaf", "-p", "karaf", "--", command)
            .redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        final Process client = builder.start();
        try {
            assertThat(client.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("%s ends", command).isTrue();
        } finally {
            client.destroyForcibly();
        }
        final String printed = Files.readString(output);
        assertThat(client.exitValue()).as("%s: %s", command, printed).isZero();
        assertThat(printed).as(command).doesNotContain("Error executing command");
        return printed;
    }

    @Override
    public void close() throws IOException {
        try (controller) {
            Files.copy(controller.log(), TARGET.resolve("plain-karaf.log"), StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
