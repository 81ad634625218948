package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.leeway.pcep.cli.controller.Ports;
import org.leeway.pcep.testkit.Prerequisites;

/** FRRouting's zebra and pathd as a PCC, with sockets and files of their own, so an installed FRR is not disturbed. */
final class FrrRouter implements Closeable {
    private static final Path DAEMONS = Path.of("/usr/lib/frr");

    private final List<Process> daemons = new ArrayList<>();
    private final Path directory;

    /** Skips the test unless FRRouting can run here. */
    FrrRouter() throws IOException {
        Prerequisites.program(DAEMONS.resolve("pathd").toString());
        Prerequisites.program("vtysh");
        Prerequisites.require("root".equals(System.getProperty("user.name")), "FRRouting's daemons must start as root");
        // The daemons change to the user frr, who may not be able to reach the build directory.
        directory = Files.createTempDirectory("leeway-frr");
        Files.setOwner(directory,
            directory.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("frr"));
        Files.writeString(directory.resolve("vtysh.conf"), "");
    }

    /** Starts the daemons with {@code examples/frr.conf} as the caller edits it, for a PCE on a loopback port. */
    void start(final String routerId, final int pcePort, final UnaryOperator<String> edit)
            throws IOException, InterruptedException {
        final String configuration = edit.apply(
            Files.readString(Prerequisites.repository().resolve("examples/frr.conf"))
                .replace("address ip 192.0.2.100", "address ip " + Ports.LOOPBACK + " port " + pcePort)
                .replace("source-address ip 192.0.2.1", "source-address ip " + routerId + " port " + Ports.free())
                .replace("ip router-id 192.0.2.1", "ip router-id " + routerId));
        assertThat(configuration).as("where the router connects").contains("address ip " + Ports.LOOPBACK + " port ");
        // pathd waits with its session until zebra has told it a router ID of each family.
        startDaemon("zebra", "ip router-id %s%nipv6 router-id 2001:db8::1%n".formatted(routerId));
        startDaemon("pathd", "", "-M", "pathd_pcep");
        vtysh("--inputfile", Files.writeString(directory.resolve("policies.conf"), configuration).toString());
    }

    /** Returns the output of a show command, with each run of white space made one blank. */
    String show(final String what) throws IOException, InterruptedException {
        return vtysh("--command", "show " + what).replaceAll("\\s+", " ");
    }

    @Override
    public void close() throws IOException {
        for (var daemon : daemons) {
            daemon.destroyForcibly().onExit().join();
        }
        final var kept = Files.createDirectories(Prerequisites.repository().resolve("it/target"));
        try (var files = Files.list(directory)) {
            for (var file : files.toList()) {
                if (file.toString().endsWith(".log")) {
                    Files.write(kept.resolve(file.getFileName()), Files.readAllBytes(file));
                }
                Files.delete(file);
            }
        }
        Files.delete(directory);
    }

    private void startDaemon(final String name, final String configuration, final String... options)
            throws IOException {
        final var command = new ArrayList<>(List.of(DAEMONS.resolve(name).toString(),
            "--config_file", Files.writeString(directory.resolve(name + ".conf"), configuration).toString(),
            "--pid_file", directory.resolve(name + ".pid").toString(),
            "--socket", directory.resolve("zserv.api").toString(),
            "--vty_socket", directory.toString(), "--vty_port", "0", "--log", "stdout"));
        command.addAll(List.of(options));
        final var log = directory.resolve(name + ".log");
        final var daemon = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
        daemons.add(daemon);
        await(name).atMost(Duration.ofMinutes(1))
            .until(() -> !daemon.isAlive() || Files.exists(directory.resolve(name + ".vty")));
        assertThat(daemon.isAlive()).as("%s runs: %s", name, Files.readString(log)).isTrue();
    }

    private String vtysh(final String option, final String value) throws IOException, InterruptedException {
        final var output = directory.resolve("vtysh.out");
        final var process = new ProcessBuilder("vtysh", "--vty_socket", directory.toString(), "--config_dir",
            directory.toString(), "--histfile", "/dev/null", option, value)
            .redirectErrorStream(true).redirectOutput(output.toFile()).start();
        if (!process.waitFor(1, TimeUnit.MINUTES) || process.exitValue() != 0) {
            process.destroyForcibly();
            throw new IOException("vtysh failed on " + value + ": " + Files.readString(output));
        }
        return Files.readString(output);
    }
}
