package org.leeway.pcep.session.impl;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.leeway.pcep.api.message.Keepalive;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.codec.DecodeOptions;
import org.leeway.pcep.codec.Fault;
import org.leeway.pcep.codec.MessageTooLongException;
import org.leeway.pcep.codec.PcepCodec;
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
 * {@link #disconnected} last and the other public methods between them, on the event loop.
 */
public final class SessionDriver {
    private static final Logger LOG = LoggerFactory.getLogger(SessionDriver.class);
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
    /** The role's side, once the session is up. */
    private volatile Optional<Session> handle = Optional.empty();
    /** Set as soon as the end is asked for, from any thread; the machine hears of it a moment later. */
    private volatile boolean closing;
    private volatile Optional<Tap> tap = Optional.empty();
    private boolean ended;

    SessionDriver(Connection connection, Scheduler scheduler, SessionConfig config, int sessionId, Slot slot,
            SessionListener listener) {
        this.connection = connection;
        this.scheduler = scheduler;
        this.listener = listener;
        this.slot = slot;
        tally = new Tally(connection.peerAddress(), scheduler::nanoTime);
        machine = new SessionMachine(config, sessionId & 0xFF, slot, tally, scheduler::nanoTime, new Effects());
        output = new Output(connection, scheduler, () -> config().limits(),
            () -> tell(listener::onWritable),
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

    SessionConfig config() {
        return machine.config();
    }

    /** Queues a message of the role's, unless the session is closing. */
    boolean send(Message message) {
        return !closing && enqueue(message);
    }

    boolean isWritable() {
        return !closing && output.isWritable();
    }

    /** Stops or resumes reading. Call it on the event loop. */
    void setPaused(boolean paused) {
        if (!ended) {
            fire(new Event.Paused(paused));
            connection.setReading(!paused);
        }
    }

    void close(CloseReason reason, String cause) {
        end(new Event.Stopped(reason, new DownReason(Kind.CLOSED_LOCALLY, cause)));
    }

    /** Sends a Keepalive. A peer that has restarted resets the connection, which frees it to have a new one. */
    void probe() {
        if (handle.isPresent()) {
            send(Keepalive.INSTANCE);
        }
    }

    void setTap(Optional<Tap> tap) {
        this.tap = tap;
    }

    void post(Event event) {
        scheduler.execute(() -> fire(event));
    }

    private void end(Event event) {
        closing = true;
        post(event);
    }

    private void begin() {
        fire(new Event.Connected());
        if (!ended) {
            connection.setReading(true);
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

    private void tell(Consumer<Session> call) {
        if (!closing) {
            handle.ifPresent(session -> guard(() -> call.accept(session)));
        }
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void guard(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            LOG.error("Closing the session with {} after an exception", connection.peerAddress(), e);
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
        LOG.debug("The connection with {} has ended: {}", connection.peerAddress(), reason);
        try {
            guard(() -> handle.ifPresentOrElse(session -> listener.onDown(session, reason),
                () -> listener.onFailed(connection.peerAddress(), reason)));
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
            var session = new SessionHandle(SessionDriver.this, connection, scheduler, agreed, tally);
            handle = Optional.of(session);
            guard(() -> listener.onUp(session));
        }

        @Override
        public void deliver(Message message) {
            tell(session -> listener.onMessage(session, message));
        }

        @Override
        public void refused(Refusal refusal) {
            if (refusalLog.allows(scheduler.nanoTime())) {
                LOG.warn("Answered {} from {} with {}: {}", Names.of(refusal.messageType()),
                    connection.peerAddress(), refusal.errors(), refusal.cause());
            }
            tell(session -> listener.onRefused(session, refusal));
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
