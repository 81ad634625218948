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
     * Waits for its standard input to close, which happens even if this process is killed outright. Each line is
     * the process to kill then, or is empty for none. Nothing in the copy is worth an orderly stop.
     */
    private static final String JANITOR = """
        trap '' HUP INT TERM
        while read -r line; do pid=$line; done
        [ -z "$pid" ] || kill -KILL "$pid"
        for attempt in 1 2 3; do rm -rf "$1" && break; sleep 1; done
        """;

    private final Path home;
    private final InetSocketAddress pcepAddress;
    private final Restconf restconf;
    private final Process janitor;

    private volatile Process karaf;
    private volatile boolean closed;
    /** Why the last request for the state failed, as the end of a message. */
    private volatile String silence = "";

    /** Starts a copy of the unpacked distribution. It is ready for use after {@link #awaitReady(Runnable)}. */
    public Controller(final Path distribution, final int httpPort, final int pcepPort) throws IOException {
        this(distribution, Site.alone(httpPort), pcepPort);
    }

    /** Starts a copy whose JVM has more options than the distribution gives it. */
    public Controller(final Path distribution, final int httpPort, final int pcepPort, final List<String> javaOptions)
            throws IOException {
        this(distribution, Site.alone(httpPort).withJavaOptions(javaOptions), pcepPort);
    }

    /** Starts a copy with settings of the caller's choice. */
    public Controller(final Path distribution, final Site site, final int pcepPort) throws IOException {
        Karaf.require(distribution);
        pcepAddress = new InetSocketAddress(site.host(), pcepPort);
        restconf = new Restconf(URI.create("http://" + site.host() + ":" + site.httpPort()), Restconf.DEFAULT_LOGIN,
            Restconf.DEFAULT_LOGIN);
        home = Files.createTempDirectory("leeway-");
        janitor = new ProcessBuilder("sh", "-c", JANITOR, "leeway-janitor", home.toString())
            .redirectErrorStream(true).redirectOutput(Redirect.DISCARD).start();
        try {
            ScratchCopy.create(distribution, home, site);
            karaf = launch(home);
            tellJanitor(Long.toString(karaf.pid()));
        } catch (IOException e) {
            janitor.getOutputStream().close();
            throw new IOException("cannot start a copy of the distribution: " + e, e);
        }
    }

    private static Process launch(final Path home) throws IOException {
        return Karaf.server(home).redirectErrorStream(true).redirectOutput(home.resolve("console.log").toFile())
            .start();
    }

    private void tellJanitor(final String line) throws IOException {
        final var writer = janitor.outputWriter();
        writer.write(line + "\n");
        writer.flush();
    }

    /** Waits until Leeway answers over RESTCONF and listens for routers. It calls {@code progress} all the while. */
    public void awaitReady(final Runnable progress) throws IOException {
        awaitRunning(progress);
        restconf.put("leeway-pcep:pcep/listen", "{\"listen\": {\"port\": " + pcepAddress.getPort() + "}}");
        await("Leeway to listen on port " + pcepAddress.getPort(), Duration.ofSeconds(30), () -> listenState()
            .filter(state -> state.has("port") && state.get("port").getAsInt() == pcepAddress.getPort()));
    }

    /** Waits until Leeway answers over RESTCONF, and changes no setting. It calls {@code progress} all the while. */
    public void awaitRunning(final Runnable progress) throws IOException {
        await("the controller to start", BOOT_LIMIT, () -> {
            progress.run();
            return listenState();
        });
    }

    private void await(final String awaited, final Duration limit, final Poll.Question<JsonObject> question)
            throws IOException {
        try {
            Poll.until(awaited, limit, question);
        } catch (IOException e) {
            if (closed) {
                throw e;
            }
            final Path kept = Files.createTempFile("leeway-", ".log");
            Files.write(kept, Files.readAllBytes(Files.exists(log()) ? log() : home.resolve("console.log")));
            throw new IOException(e.getMessage() + silence + "; see " + kept, e);
        }
    }

    /** Returns where Leeway listens, which is empty until it answers. */
    public Optional<JsonObject> listenState() throws IOException {
        silence = "";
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
            silence = " (" + e.getMessage() + ")";
            return Optional.empty();
        }
    }

    /** Waits until the controller's process has ended, and returns its status. */
    public int awaitExit() throws InterruptedException {
        return karaf.waitFor();
    }

    public boolean isAlive() {
        return karaf.isAlive();
    }

    /** Ends the process as {@code kill -9} does, and keeps its data. */
    public synchronized void kill() throws IOException {
        karaf.destroyForcibly().onExit().join();
        tellJanitor("");
    }

    /** Kills the process if it runs, and starts another on the same data. See {@link #awaitRunning(Runnable)}. */
    public synchronized void restart() throws IOException {
        if (closed) {
            throw new IOException("the controller is closed");
        }
        kill();
        karaf = launch(home);
        tellJanitor(Long.toString(karaf.pid()));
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
        return Karaf.log(home);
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
        try {
            kill();
            janitor.getOutputStream().close();
            janitor.onExit().join();
        } catch (IOException e) {
            LOG.warn("Could not remove {}", home, e);
        }
    }
}
