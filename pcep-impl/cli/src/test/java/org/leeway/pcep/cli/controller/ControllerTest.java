package org.leeway.pcep.cli.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A script stands in for Karaf here; the system tests run the real one. */
class ControllerTest {
    @TempDir
    Path distribution;

    /** Starts a controller in a process that the test can kill. */
    public static void main(final String[] args) throws Exception {
        try (var controller = new Controller(Path.of(args[0]), 1, 2)) {
            Files.write(Path.of(args[0], "started"), List.of("" + controller.pid(), controller.home().toString()));
            controller.awaitExit();
        }
    }

    private void install(final String karaf) throws IOException {
        for (var directory : List.of("bin", "etc", "lib", "system/bundles")) {
            Files.createDirectories(distribution.resolve(directory));
        }
        Files.setPosixFilePermissions(Files.writeString(distribution.resolve("bin/karaf"), "#!/bin/sh\n" + karaf),
            PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void closingRemovesTheCopyAndSparesTheOriginal() throws IOException {
        install("exec sleep 100");
        final var controller = new Controller(distribution, 1, 2);
        controller.close();
        controller.close();
        assertThat(ProcessHandle.of(controller.pid())).isEmpty();
        assertThat(controller.home()).doesNotExist();
        assertThat(distribution.resolve("system/bundles")).exists();
        assertThat(distribution.resolve("etc")).isEmptyDirectory();
    }

    @Test
    void nothingOutlivesKilledOwner() throws IOException {
        install("exec sleep 100");
        final Path started = distribution.resolve("started");
        final Process owner = new ProcessBuilder(System.getProperty("java.home") + "/bin/java", "-cp",
            System.getProperty("java.class.path"), ControllerTest.class.getName(), distribution.toString()).start();
        try {
            await().until(() -> Files.exists(started) && Files.readAllLines(started).size() == 2);
        } finally {
            owner.destroyForcibly();
        }
        final var pidAndHome = Files.readAllLines(started);
        // A process that is dead and not yet reaped has no command.
        await().until(() -> Files.notExists(Path.of(pidAndHome.get(1))) && ProcessHandle
            .of(Long.parseLong(pidAndHome.get(0))).flatMap(process -> process.info().command()).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "echo oops; exit 3 | the controller stopped with status 3",
        "mkdir -p data/log; echo oops: Error installing boot features > data/log/karaf.log; exec sleep 100"
            + " | the controller logged \"Error installing boot features\""})
    void failedStartKeepsTheLog(final String karaf, final String cause) throws IOException {
        install(karaf);
        final String message;
        try (var controller = new Controller(distribution, Ports.free(), Ports.free())) {
            message = assertThrows(IOException.class, () -> controller.awaitReady(() -> { })).getMessage();
        }
        assertThat(message).startsWith(cause + "; see ");
        final Path log = Path.of(message.split("; see ")[1]);
        assertThat(log).content().startsWith("oops");
        Files.delete(log);
    }

    @Test
    void missingDistributionIsNamed() {
        assertThatThrownBy(() -> new Controller(distribution, 1, 2))
            .hasMessage(distribution + " does not hold the distribution");
    }
}
