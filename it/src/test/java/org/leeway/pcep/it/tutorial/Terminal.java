package org.leeway.pcep.it.tutorial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A shell that runs some commands, and what they have printed. */
final class Terminal implements AutoCloseable {
    private final String commands;
    private final Path screen;
    private final Process shell;

    Terminal(final String commands, final Path directory) throws IOException {
        this.commands = commands;
        screen = Files.createTempFile(directory, "terminal", ".out");
        final var builder = new ProcessBuilder("bash", "-e", "-c", commands).directory(directory.toFile())
            .redirectErrorStream(true).redirectOutput(screen.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("no_proxy", "*");
        shell = builder.start();
    }

    String printed() throws IOException {
        return Files.readString(screen);
    }

    /** Waits for the commands to succeed, and returns all that they printed. */
    String finish(final Duration limit) throws IOException, InterruptedException {
        assertThat(shell.waitFor(limit.toSeconds(), TimeUnit.SECONDS)).as("%s ends", commands).isTrue();
        assertThat(shell.exitValue()).as("%s%n%s", commands, printed()).isZero();
        return printed();
    }

    @Override
    public void close() {
        shell.descendants().forEach(ProcessHandle::destroyForcibly);
        shell.destroyForcibly().onExit().join();
    }
}
