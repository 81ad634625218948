package org.leeway.pcep.session.impl;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.session.Admission;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.DownReason.Kind;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.SessionListener;
import org.leeway.pcep.session.Tap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The connections of a server: whom it admits, one session for each peer, and their configuration. Thread-safe. */
public final class Acceptor {
    private static final Logger LOG = LoggerFactory.getLogger(Acceptor.class);

    /** Shared by the hash of the address, so that their number is bounded and one peer seldom silences another. */
    private final List<LogThrottle> failureLogs = Stream.generate(LogThrottle::new).limit(64).toList();
    private final Map<InetAddress, Map<Seat, SessionDriver>> connections = new HashMap<>();
    private final Map<InetAddress, Seat> holders = new HashMap<>();
    private final Map<InetAddress, Tap> taps = new HashMap<>();
    private final Supplier<? extends SessionListener> listeners;
    private Function<InetAddress, SessionConfig> configs;
    private Admission admission = Admission.DEFAULT;
    private int connectionCount;
    private int sessionId;
    private boolean closed;

    public Acceptor(Function<InetAddress, SessionConfig> configs, Supplier<? extends SessionListener> listeners) {
        this.configs = configs;
        this.listeners = listeners;
    }

    /** Makes the session for a new connection, or returns nothing if the connection is to be closed at once. */
    public synchronized Optional<SessionDriver> accept(Connection connection, Scheduler scheduler) {
        var peer = connection.peerAddress().getAddress();
        var config = configs.apply(peer);
        var objection = objection(peer, config);
        if (objection != null) {
            logFailure(peer, scheduler, objection);
            return Optional.empty();
        }
        var seat = new Seat(peer);
        var listener = new ForwardingListener(listeners.get()) {
            @Override
            public void onFailed(InetSocketAddress address, DownReason reason) {
                logFailure(peer, scheduler, reason.toString());
                super.onFailed(address, reason);
            }
        };
        var session = new SessionDriver(connection, scheduler, config, sessionId++, seat, listener);
        session.setTap(Optional.ofNullable(taps.get(peer)));
        var ofPeer = connections.computeIfAbsent(peer, key -> new HashMap<>(2));
        ofPeer.values().forEach(SessionDriver::probe);
        ofPeer.put(seat, session);
        connectionCount++;
        return Optional.of(session);
    }

    /**
     * Applies a new configuration to every connection. If anything here throws, nothing has changed.
     *
     * @param transport makes the change that the transport needs, once the configuration is known to be good
     */
    public synchronized void reconfigure(Function<InetAddress, SessionConfig> nextConfigs, Admission nextAdmission,
            Runnable transport) {
        var next = new HashMap<InetAddress, SessionConfig>();
        connections.keySet().forEach(peer -> next.put(peer, requireNonNull(nextConfigs.apply(peer))));
        transport.run();
        configs = nextConfigs;
        admission = nextAdmission;
        connections.forEach((peer, ofPeer) -> ofPeer.values().forEach(session -> session.post(
            nextAdmission.allows(peer) ? new Event.Reconfigured(next.get(peer))
                : Event.Stopped.of(Kind.RECONFIGURED, "the peer's address is no longer allowed"))));
    }

    /** Sets or removes the tap on a peer's connections, present and future. */
    public synchronized void tap(InetAddress peer, Optional<Tap> tap) {
        tap.ifPresentOrElse(watcher -> taps.put(peer, watcher), () -> taps.remove(peer));
        connections.getOrDefault(peer, Map.of()).values().forEach(session -> session.setTap(tap));
    }

    /** Closes every session, and admits no more. */
    public synchronized void close() {
        closed = true;
        connections.values().forEach(ofPeer -> ofPeer.values()
            .forEach(session -> session.close(CloseReason.NO_EXPLANATION, "the server is stopping")));
    }

    /** Waits until every connection is closed, or for so long. */
    public synchronized void awaitDisconnected(Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (connectionCount > 0 && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }

    private @Nullable String objection(InetAddress peer, SessionConfig config) {
        if (closed) {
            return "the server is stopping";
        }
        if (admission.barred().contains(peer)) {
            return "it is barred, because its keys cannot be used";
        }
        if (!admission.allows(peer)) {
            return "its address is in no allowed prefix";
        }
        if (config.security().md5Key().isPresent() && !admission.md5Peers().contains(peer)) {
            return "it needs TCP-MD5, and the listener was not given its key";
        }
        if (connections.getOrDefault(peer, Map.of()).size() >= Admission.MAX_CONNECTIONS_PER_PEER) {
            return "it has " + Admission.MAX_CONNECTIONS_PER_PEER + " connections already";
        }
        return connectionCount - holders.size() >= admission.maxHalfOpen()
            ? admission.maxHalfOpen() + " connections are half open already" : null;
    }

    private void logFailure(InetAddress peer, Scheduler scheduler, String cause) {
        if (failureLogs.get(Math.floorMod(peer.hashCode(), failureLogs.size())).allows(scheduler.nanoTime())) {
            LOG.warn("No session with {}: {}", peer.getHostAddress(), cause);
        } else {
            LOG.debug("No session with {}: {}", peer.getHostAddress(), cause);
        }
    }

    /** One connection's place. */
    private final class Seat implements Slot {
        private final InetAddress peer;

        Seat(InetAddress peer) {
            this.peer = peer;
        }

        @Override
        public boolean taken() {
            synchronized (Acceptor.this) {
                return holders.getOrDefault(peer, this) != this;
            }
        }

        @Override
        public Optional<Violation> claim() {
            synchronized (Acceptor.this) {
                if (taken()) {
                    return Violation.fatal(PcepError.SECOND_SESSION, "the peer has a session already");
                }
                if (!holders.containsKey(peer) && holders.size() >= admission.maxSessions()) {
                    return Violation.fatal(PcepError.UNACCEPTABLE_NON_NEGOTIABLE,
                        "the limit of " + admission.maxSessions() + " sessions is reached");
                }
                holders.put(peer, this);
                return Optional.empty();
            }
        }

        @Override
        public void release() {
            synchronized (Acceptor.this) {
                holders.remove(peer, this);
            }
        }

        @Override
        public void disconnected() {
            synchronized (Acceptor.this) {
                connections.computeIfPresent(peer, (key, ofPeer) -> {
                    ofPeer.remove(this);
                    return ofPeer.isEmpty() ? null : ofPeer;
                });
                connectionCount--;
                Acceptor.this.notifyAll();
            }
        }
    }
}
