package org.leeway.pcep.cli.controller;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.leeway.pcep.cli.restconf.Restconf;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A private copy of the distribution that runs in a scratch directory, from an empty datastore. Its process and its
 * directory go when it is closed, or when this process ends in any way.
 */
public final class Controller implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Controller.class);
    private static final Duration BOOT_LIMIT = Duration.ofMinutes(4);
    private static final String LISTEN_STATE = "leeway-pcep:pcep-state/listen?content=nonconfig";
    /** Failures after which Karaf keeps running, and never serves. */
    private static final List<String> FATAL =
        List.of("Error installing boot features", "Unable to start Pax Web server");

    /**
     * Waits for its standard input to close, which happens even if this process is killed outright. Nothing in the
     * copy is worth an orderly stop.
     */
    private static final String JANITOR = """
        trap '' HUP INT TERM
        read -r pid
        read -r dead || kill -KILL "$pid"
        for attempt in 1 2 3; do rm -rf "$1" && break; sleep 1; done
        """;

    private final Path home;
    private final InetSocketAddress pcepAddress;
    private final Restconf restconf;
    private final Process janitor;
    private final Process karaf;

    private volatile boolean closed;

    /** Starts a copy of the unpacked distribution. It is ready for use after {@link #awaitReady(Runnable)}. */
    public Controller(final Path distribution, final int httpPort, final int pcepPort) throws IOException {
        this(distribution, httpPort, pcepPort, List.of());
    }

    /** Starts a copy whose JVM has more options than the distribution gives it. */
    public Controller(final Path distribution, final int httpPort, final int pcepPort, final List<String> javaOptions)
            throws IOException {
        if (!Files.isRegularFile(distribution.resolve("bin/karaf"))) {
            throw new IOException(distribution + " does not hold the distribution");
        }
        pcepAddress = new InetSocketAddress(Ports.LOOPBACK, pcepPort);
        restconf = new Restconf(URI.create("http://" + Ports.LOOPBACK + ":" + httpPort), Restconf.DEFAULT_LOGIN,
            Restconf.DEFAULT_LOGIN);
        home = Files.createTempDirectory("leeway-");
        janitor = new ProcessBuilder("sh", "-c", JANITOR, "leeway-janitor", home.toString())
            .redirectErrorStream(true).redirectOutput(Redirect.DISCARD).start();
        try {
            ScratchCopy.create(distribution, home, httpPort);
            karaf = launch(home, javaOptions);
            tellJanitor(Long.toString(karaf.pid()));
        } catch (IOException e) {
            janitor.getOutputStream().close();
            throw new IOException("cannot start a copy of the distribution: " + e, e);
        }
    }

    private static Process launch(final Path home, final List<String> javaOptions) throws IOException {
        final var builder = new ProcessBuilder(home.resolve("bin/karaf").toString(), "server")
            .directory(home.toFile()).redirectErrorStream(true).redirectOutput(home.resolve("console.log").toFile());
        final var environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("KARAF_"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        javaOptions.forEach(option -> environment.merge("EXTRA_JAVA_OPTS", option, (old, more) -> old + " " + more));
        // The script then becomes the JVM, so that there is one process to stop.
        environment.put("KARAF_EXEC", "exec");
        return builder.start();
    }

    private void tellJanitor(final String line) throws IOException {
        final var writer = janitor.outputWriter();
        writer.write(line + "\n");
        writer.flush();
    }

    /** Waits until Leeway answers over RESTCONF and listens for routers. It calls {@code progress} all the while. */
    public void awaitReady(final Runnable progress) throws IOException {
        try {
            Poll.until("the controller to start", BOOT_LIMIT, () -> {
                progress.run();
                return listenState();
            });
            restconf.put("leeway-pcep:pcep/listen", "{\"listen\": {\"port\": " + pcepAddress.getPort() + "}}");
            Poll.until("Leeway to listen on port " + pcepAddress.getPort(), Duration.ofSeconds(30), () -> listenState()
                .filter(state -> state.has("port") && state.get("port").getAsInt() == pcepAddress.getPort()));
        } catch (IOException e) {
            if (closed) {
                throw e;
            }
            final Path kept = Files.createTempFile("leeway-", ".log");
            Files.write(kept, Files.readAllBytes(Files.exists(log()) ? log() : home.resolve("console.log")));
            throw new IOException(e.getMessage() + "; see " + kept, e);
        }
    }

    private Optional<JsonObject> listenState() throws IOException {
        if (!karaf.isAlive()) {
            throw new IOException("the controller stopped with status " + karaf.exitValue());
        }
        final String logged = Files.exists(log()) ? Files.readString(log(), StandardCharsets.ISO_8859_1) : "";
        for (var failure : FATAL) {
            if (logged.contains(failure)) {
                throw new IOException("the controller logged \"" + failure + "\"");
            }
        }
        try {
            return restconf.get(LISTEN_STATE);
        } catch (IOException e) {
            LOG.debug("The controller does not answer yet", e);
            return Optional.empty();
        }
    }

    /** Waits until the controller's process has ended, and returns its status. */
    public int awaitExit() throws InterruptedException {
        return karaf.waitFor();
    }

    /** Returns a client that is logged in. */
    public Restconf restconf() {
        return restconf;
    }

    /** Returns where routers connect. */
    public InetSocketAddress pcepAddress() {
        return pcepAddress;
    }

    /** Returns the directory of the copy, which has {@code bin/client} for its console. */
    public Path home() {
        return home;
    }

    public Path log() {
        return home.resolve("data/log/karaf.log");
    }

    public long pid() {
        return karaf.pid();
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        karaf.destroyForcibly().onExit().join();
        try {
            tellJanitor("dead");
            janitor.onExit().join();
        } catch (IOException e) {
            LOG.warn("Could not remove {}", home, e);
        }
    }
}
