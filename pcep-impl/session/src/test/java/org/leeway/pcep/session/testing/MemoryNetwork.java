package org.leeway.pcep.session.testing;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.session.Admission;
import org.leeway.pcep.session.Connector;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.Session;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.SessionListener;
import org.leeway.pcep.session.Tap;
import org.leeway.pcep.session.impl.Acceptor;
import org.leeway.pcep.session.impl.Attempt;

/**
 * One PCE's address and any number of PCCs, joined in memory: real sessions and the real codec, on a virtual clock.
 * Nothing moves until the scheduler runs.
 */
public final class MemoryNetwork implements Connector {
    /** The PCE's address, as its own sessions see it. A PCC reaches it by any address. */
    public static final InetSocketAddress PCE = new InetSocketAddress(InetAddress.getLoopbackAddress(), 4189);

    private final Map<InetAddress, MemoryLink> links = new HashMap<>();
    private final VirtualScheduler scheduler;
    private @Nullable Acceptor acceptor;
    private @Nullable RawPeer rawPce;
    private int connections;

    public MemoryNetwork(VirtualScheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** Starts a PCE, with the arguments of a {@code PcepServer}. */
    public void listen(Function<InetAddress, SessionConfig> configs, Supplier<? extends SessionListener> listeners) {
        acceptor = new Acceptor(configs, listeners);
    }

    /** Gives the PCE a new configuration. */
    public void reconfigure(Function<InetAddress, SessionConfig> configs) {
        reconfigure(configs, Admission.DEFAULT);
    }

    /** Gives the PCE a new configuration and admission. */
    public void reconfigure(Function<InetAddress, SessionConfig> configs, Admission admission) {
        requireNonNull(acceptor).reconfigure(configs, admission, () -> { });
    }

    /** Sets or removes the PCE's tap on a peer. */
    public void tap(InetAddress peer, Optional<Tap> tap) {
        requireNonNull(acceptor).tap(peer, tap);
    }

    /** Stops the PCE in good order. Connections are refused until the next {@link #listen}. */
    public void stop() {
        requireNonNull(acceptor).close();
        acceptor = null;
    }

    /** Returns the latest connection from a PCC. */
    public MemoryLink link(InetAddress source) {
        return requireNonNull(links.get(source), () -> source + " has not connected");
    }

    /** Connects a scripted PCC to the PCE. */
    public RawPeer rawPcc(InetAddress source) {
        var link = newLink(source);
        var peer = new RawPeer(scheduler);
        peer.attach(link.toPcc, link.toPce);
        accept(link, new InetSocketAddress(source, port()));
        return peer;
    }

    /** Returns a scripted PCE, which takes the next connection. */
    public RawPeer rawPce() {
        var peer = new RawPeer(scheduler);
        rawPce = peer;
        return peer;
    }

    @Override
    public CompletableFuture<Session> connect(InetAddress source, InetSocketAddress pce, SessionConfig config,
            SessionListener listener) {
        var attempt = new Attempt(listener);
        var link = newLink(source);
        var local = new InetSocketAddress(source, port());
        int sessionId = connections;
        scheduler.execute(() -> {
            if (rawPce != null) {
                rawPce.attach(link.toPce, link.toPcc);
                rawPce = null;
            } else if (acceptor != null) {
                accept(link, local);
            } else {
                attempt.onFailed(pce, new DownReason(DownReason.Kind.CONNECTION_LOST, "Connection refused"));
                return;
            }
            var connection = new MemoryConnection(local, pce, link.toPcc, link.toPce);
            connection.run(attempt.connected(connection, scheduler, config, sessionId));
        });
        return attempt.result();
    }

    private MemoryLink newLink(InetAddress source) {
        var link = new MemoryLink(scheduler);
        links.put(source, link);
        connections++;
        return link;
    }

    private int port() {
        return 1024 + connections % 60_000;
    }

    private void accept(MemoryLink link, InetSocketAddress source) {
        var connection = new MemoryConnection(PCE, source, link.toPce, link.toPcc);
        requireNonNull(acceptor, "no PCE listens").accept(connection, scheduler)
            .ifPresentOrElse(connection::run, connection::abort);
    }
}
