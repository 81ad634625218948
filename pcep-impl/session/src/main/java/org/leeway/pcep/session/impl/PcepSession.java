package org.leeway.pcep.session.impl;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.leeway.pcep.api.message.Keepalive;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.codec.DecodeOptions;
import org.leeway.pcep.codec.Fault;
import org.leeway.pcep.codec.MessageTooLongException;
import org.leeway.pcep.codec.PcepCodec;
import org.leeway.pcep.session.Counters;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.DownReason.Kind;
import org.leeway.pcep.session.Negotiation;
import org.leeway.pcep.session.Refusal;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.Session;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.SessionListener;
import org.leeway.pcep.session.Tap;
import org.leeway.pcep.session.Tls;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A state machine bound to a connection, a clock and a listener. The transport calls {@link #start} first,
 * {@link #disconnected} last and the other methods that {@link Session} lacks between them, on the event loop.
 */
public final class PcepSession implements Session {
    private static final Logger LOG = LoggerFactory.getLogger(PcepSession.class);
    /** How long a peer's earlier connection gets to turn out closed, before a new one counts as a second. */
    private static final Duration HANDOVER = Duration.ofMillis(250);

    private final Map<Timer, Scheduler.Cancellable> timers = new EnumMap<>(Timer.class);
    private final LogThrottle refusalLog = new LogThrottle();
    private final Connection connection;
    private final Scheduler scheduler;
    private final SessionListener listener;
    private final Slot slot;
    private final Tally tally;
    private final Output output;
    private final SessionMachine machine;
    private volatile Optional<Negotiation> negotiation = Optional.empty();
    /** Set as soon as the end is asked for, from any thread; the machine hears of it a moment later. */
    private volatile boolean closing;
    private volatile boolean paused;
    private volatile Optional<Tap> tap = Optional.empty();
    private boolean ended;

    PcepSession(Connection connection, Scheduler scheduler, SessionConfig config, int sessionId, Slot slot,
            SessionListener listener) {
        this.connection = connection;
        this.scheduler = scheduler;
        this.listener = listener;
        this.slot = slot;
        tally = new Tally(connection.peerAddress(), scheduler::nanoTime);
        machine = new SessionMachine(config, sessionId & 0xFF, slot, tally, scheduler::nanoTime, new Effects());
        output = new Output(connection, scheduler, () -> config().limits(),
            () -> tell(() -> listener.onWritable(this)),
            detail -> end(new Event.Broken(new DownReason(Kind.OUTPUT_BLOCKED, detail))));
    }

    /** TCP is up. */
    public void start() {
        if (slot.taken()) {
            timers.put(Timer.WAIT, scheduler.schedule(HANDOVER, this::begin));
        } else {
            begin();
        }
    }

    /** The codec has made a {@link Message} or a {@link Fault} of a frame. */
    public void received(Object decoded) {
        if (closing) {
            return;
        }
        if (decoded instanceof Message message) {
            tap.ifPresent(watcher -> watcher.received(message));
            tally.received(message);
            fire(new Event.Received(message));
        } else {
            tap.ifPresent(watcher -> watcher.malformed((Fault) decoded));
            tally.corrupt();
            fire(new Event.Faulted((Fault) decoded));
        }
    }

    /** The TLS handshake has succeeded. */
    public void secured() {
        fire(new Event.Secured());
    }

    /** The connection has room again. */
    public void writable() {
        output.scheduleDrain();
    }

    /** The connection has failed. This may be called from within a write. */
    public void failed(DownReason reason) {
        end(new Event.Broken(reason));
    }

    /** The connection is closed. */
    public void disconnected() {
        failed(new DownReason(Kind.CONNECTION_LOST, "the peer closed the connection"));
        scheduler.execute(slot::disconnected);
    }

    @Override
    public InetSocketAddress peerAddress() {
        return connection.peerAddress();
    }

    @Override
    public InetSocketAddress localAddress() {
        return connection.localAddress();
    }

    @Override
    public Negotiation negotiation() {
        return negotiation.orElseThrow();
    }

    @Override
    public SessionConfig config() {
        return machine.config();
    }

    @Override
    public Scheduler scheduler() {
        return scheduler;
    }

    @Override
    public boolean send(Message message) {
        var prepared = new OutboundRules(config(), negotiation()).prepare(message);
        try {
            return !closing && enqueue(prepared);
        } catch (MessageTooLongException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    @Override
    public boolean isWritable() {
        return !closing && output.isWritable();
    }

    @Override
    public void refuseUnknownRequest(RpObject rp) {
        post(new Event.UnknownRequest(rp));
    }

    @Override
    public void pauseReading() {
        setPaused(true);
    }

    @Override
    public void resumeReading() {
        setPaused(false);
    }

    @Override
    public void close(CloseReason reason, String cause) {
        end(new Event.Stopped(reason, new DownReason(Kind.CLOSED_LOCALLY, cause)));
    }

    @Override
    public Counters counters() {
        return tally.snapshot();
    }

    @Override
    public String toString() {
        return "Session[" + peerAddress() + "]";
    }

    /** Sends a Keepalive. A peer that has restarted resets the connection, which frees it to have a new one. */
    void probe() {
        if (negotiation.isPresent()) {
            send(Keepalive.INSTANCE);
        }
    }

    void setTap(Optional<Tap> tap) {
        this.tap = tap;
    }

    void post(Event event) {
        scheduler.execute(() -> fire(event));
    }

    void end(Event event) {
        closing = true;
        post(event);
    }

    private void begin() {
        fire(new Event.Connected());
        if (!ended) {
            connection.setReading(true);
        }
    }

    private void setPaused(boolean value) {
        if (paused != value) {
            paused = value;
            scheduler.execute(() -> {
                if (!ended) {
                    boolean now = paused;
                    fire(new Event.Paused(now));
                    connection.setReading(!now);
                }
            });
        }
    }

    private boolean enqueue(Message message) {
        var bytes = PcepCodec.encode(message);
        // Before it is queued, or the answer could be seen first.
        tap.ifPresent(watcher -> watcher.sent(message));
        boolean queued = output.add(bytes);
        if (queued) {
            tally.sent(message);
        }
        return queued;
    }

    private void fire(Event event) {
        guard(() -> machine.on(event));
    }

    private void tell(Runnable call) {
        if (!closing) {
            guard(call);
        }
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void guard(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            LOG.error("Closing the session with {} after an exception", peerAddress(), e);
            end(Event.Stopped.of(Kind.INTERNAL_ERROR, e.toString()));
        }
    }

    private void finish(DownReason reason, boolean graceful) {
        closing = true;
        ended = true;
        timers.values().forEach(Scheduler.Cancellable::cancel);
        output.end(graceful);
        if (graceful) {
            connection.close();
        } else {
            connection.abort();
        }
        LOG.debug("The connection with {} has ended: {}", peerAddress(), reason);
        try {
            guard(negotiation.isEmpty() ? () -> listener.onFailed(peerAddress(), reason)
                : () -> listener.onDown(this, reason));
        } finally {
            slot.release();
        }
    }

    /** Carries out the machine's actions. */
    private final class Effects implements Actions {
        @Override
        public void transmit(Message message) {
            try {
                enqueue(message);
            } catch (MessageTooLongException e) {
                // Only a PCErr grows with what the peer sent.
                if (!(message instanceof PcErr error)) {
                    throw e;
                }
                enqueue(PcErr.of(error.errors().get(0)));
            }
        }

        @Override
        public void start(Timer timer, Duration delay) {
            stop(timer);
            timers.put(timer, scheduler.schedule(delay, () -> fire(new Event.Expired(timer))));
        }

        @Override
        public void stop(Timer timer) {
            var running = timers.remove(timer);
            if (running != null) {
                running.cancel();
            }
        }

        @Override
        public void decodeWith(DecodeOptions options) {
            connection.decodeWith(options);
        }

        @Override
        public void startTls(Tls tls) {
            output.flush();
            connection.startTls(tls, config().role());
        }

        @Override
        public void up(Negotiation agreed) {
            negotiation = Optional.of(agreed);
            guard(() -> listener.onUp(PcepSession.this));
        }

        @Override
        public void deliver(Message message) {
            tell(() -> listener.onMessage(PcepSession.this, message));
        }

        @Override
        public void refused(Refusal refusal) {
            if (refusalLog.allows(scheduler.nanoTime())) {
                LOG.warn("Answered {} from {} with {}: {}", Names.of(refusal.messageType()), peerAddress(),
                    refusal.errors(), refusal.cause());
            }
            tell(() -> listener.onRefused(PcepSession.this, refusal));
        }

        @Override
        public void close(DownReason reason) {
            finish(reason, true);
        }

        @Override
        public void abort(DownReason reason) {
            finish(reason, false);
        }
    }
}
