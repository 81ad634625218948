package org.leeway.pcep.it;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import org.awaitility.core.ConditionTimeoutException;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.controller.Ports;
import org.leeway.pcep.testkit.Prerequisites;

/** OpenDaylight's own empty Karaf, prepared as docs/installing.md says, with free ports on loopback. */
final class PlainController implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final Path TARGET = Prerequisites.repository().resolve("it/target");
    private static final String LIBRARY = "ietf-yang-library:modules-state?depth=1";
    private static final List<String> PREPARED = List.of("etc/org.apache.karaf.features.xml",
        "etc/org.opendaylight.netconf.yanglib.cfg",
        "etc/org.opendaylight.restconf.server.mdsal.MdsalRestconfServer.cfg");
    /** These lose their settings if those arrive while they start, and then there is no login and so no RESTCONF. */
    private static final List<String> SETTINGS_READERS = List.of(
        "org.opendaylight.aaa.impl.password.service.OSGiPasswordServiceConfigBootstrap",
        "org.opendaylight.aaa.encrypt.impl.OSGiEncryptionServiceConfigurator");
    private static final Duration LOGIN_PATIENCE = Duration.ofSeconds(20);
    private static final int LOGIN_ATTEMPTS = 4;

    private final String name;
    private final Controller controller;

    /**
     * Unpacks it into the directory and starts it. It has no Maven repository but its own and those given.
     *
     * @param name of the log that it leaves in {@code it/target}
     */
    PlainController(final String name, final Path directory, final Path... repositories)
            throws IOException, InterruptedException {
        this.name = name;
        assertThat(new ProcessBuilder("tar", "-xzf", TARGET.resolve("opendaylight-karaf-empty.tar.gz").toString(),
            "--strip-components=1", "-C", directory.toString()).inheritIO().start().waitFor()).isZero();

        // As released, jetty.xml would listen on all addresses whatever Pax Web is told.
        Files.writeString(directory.resolve("etc/org.ops4j.pax.web.cfg"), """

            jetty.host = ${org.ops4j.pax.web.listening.addresses}
            jetty.port = ${org.osgi.service.http.port}
            """, APPEND);
        // As released, a first start may empty a settings file, and the server in question then listens everywhere.
        Files.writeString(directory.resolve("etc/custom.properties"), "\nfelix.fileinstall.enableConfigSave = false\n",
            APPEND);
        for (var file : PREPARED) {
            Files.copy(Distribution.home().resolve(file), directory.resolve(file), StandardCopyOption.REPLACE_EXISTING);
        }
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
        awaitOutput("kar:list", "KAR Name");
    }

    /** Installs OpenDaylight's RESTCONF, and waits until it serves. */
    void installRestconf() throws IOException {
        console("feature:repo-add mvn:org.opendaylight.netconf/odl-restconf/7.0.7/xml/features");
        startWithWebServer("odl-restconf");
        awaitRestconfUnguarded();
    }

    /** Installs one of Leeway's features, and waits until RESTCONF serves without any help of ours. */
    void install(final String feature) throws IOException {
        console("feature:install " + feature);
        awaitRestconf(PATIENCE);
    }

    /** The same for a feature that brings the controller its web server. */
    void installWithWebServer(final String feature) throws IOException {
        startWithWebServer(feature);
        awaitRestconf(PATIENCE);
    }

    void uninstall(final String feature) throws IOException {
        console("feature:uninstall " + feature);
        awaitRestconfUnguarded();
    }

    private void startWithWebServer(final String feature) throws IOException {
        try (var console = new KarafConsole(controller)) {
            // Karaf restarts its SSH server when the web server arrives, so there may be no answer.
            console.run("feature:install " + feature);
        }
        awaitOutput("feature:status " + feature, "Started");
    }

    /** The YANG library is written last, and shows that the singleton service works. */
    private void awaitRestconf(final Duration patience) {
        await("RESTCONF").atMost(patience).ignoreExceptionsInstanceOf(IOException.class)
            .untilAsserted(() -> assertThat(controller.restconf().get(LIBRARY)).isPresent());
    }

    /** Waits for RESTCONF, and does by hand what Leeway's watchdog does where it is installed. */
    private void awaitRestconfUnguarded() throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                awaitRestconf(LOGIN_PATIENCE);
                return;
            } catch (ConditionTimeoutException e) {
                if (attempt == LOGIN_ATTEMPTS) {
                    throw e;
                }
                for (var reader : SETTINGS_READERS) {
                    console("scr:disable %1$s; scr:enable %1$s".formatted(reader));
                }
            }
        }
    }

    private void awaitOutput(final String command, final String expected) {
        await(command).atMost(PATIENCE).pollInterval(Duration.ofSeconds(1))
            .ignoreExceptionsInstanceOf(IOException.class)
            .untilAsserted(() -> assertThat(console(command)).contains(expected));
    }

    /** Runs a command that must succeed, and returns what it printed. */
    String console(final String command) throws IOException {
        return KarafConsole.require(controller, command);
    }

    @Override
    public void close() throws IOException {
        try (controller) {
            Files.copy(controller.log(), TARGET.resolve(name + ".log"), StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
