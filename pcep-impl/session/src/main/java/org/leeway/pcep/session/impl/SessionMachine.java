package org.leeway.pcep.session.impl;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.leeway.pcep.api.message.Close;
import org.leeway.pcep.api.message.Keepalive;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.Open;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.StartTls;
import org.leeway.pcep.api.object.OpenObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.codec.DecodeOptions;
import org.leeway.pcep.codec.Fault;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.DownReason.Kind;
import org.leeway.pcep.session.Leniency;
import org.leeway.pcep.session.Role;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.Timers;

/**
 * The state machine of RFC 5440 appendix A, with the two states that RFC 8253 puts before it. Events go in and
 * {@link Actions} come out; the messages of a session that is up are for {@link Established}.
 */
final class SessionMachine {
    private static final Duration WAIT = Duration.ofMinutes(1);

    private enum State { IDLE, START_TLS_WAIT, TLS_HANDSHAKE, OPEN_WAIT, KEEP_WAIT, UP, CLOSED }

    private final Actions actions;
    private final Slot slot;
    private final Tally tally;
    private final LongSupplier clock;
    private volatile SessionConfig config;
    private State state = State.IDLE;
    private OpenObject localOpen;
    /** The peer's Open, once it is acceptable: the RFC's RemoteOK. */
    private Optional<OpenObject> peerOpen = Optional.empty();
    private boolean localOk;
    private boolean openRetry;
    private boolean proposalTaken;
    private Optional<Established> established = Optional.empty();

    SessionMachine(SessionConfig config, int sessionId, Slot slot, Tally tally, LongSupplier clock, Actions actions) {
        this.config = config;
        this.slot = slot;
        this.tally = tally;
        this.clock = clock;
        this.actions = actions;
        localOpen = Opens.build(config, config.timers(), sessionId);
    }

    SessionConfig config() {
        return config;
    }

    void on(Event event) {
        if (state == State.CLOSED) {
            return;
        }
        if (event instanceof Event.Broken broken) {
            abort(state == State.TLS_HANDSHAKE && broken.reason().kind() == Kind.CONNECTION_LOST
                ? new DownReason(Kind.TLS_FAILED, "in the handshake, " + broken.reason().detail()) : broken.reason());
        } else if (event instanceof Event.Stopped stopped) {
            stop(stopped);
        } else if (event instanceof Event.Reconfigured reconfigured) {
            reconfigure(reconfigured.config());
        } else if (state == State.UP) {
            established.orElseThrow().on(event).ifPresent(this::on);
        } else if (event instanceof Event.Connected) {
            connected();
        } else if (event instanceof Event.Secured) {
            sendOpen(State.OPEN_WAIT);
        } else if (event instanceof Event.Expired) {
            waitExpired();
        } else if (state == State.TLS_HANDSHAKE) {
            abort(new DownReason(Kind.TLS_FAILED, "the peer went on in clear text after StartTLS"));
        } else if (event instanceof Event.Faulted faulted) {
            faulted(faulted.fault());
        } else if (event instanceof Event.Received received) {
            if (state == State.START_TLS_WAIT) {
                receivedBeforeTls(received.message());
            } else {
                receivedBeforeUp(received.message());
            }
        }
    }

    private void connected() {
        if (slot.taken()) {
            fail(Kind.SECOND_SESSION, PcepError.SECOND_SESSION, "the peer has a session already");
            return;
        }
        actions.decodeWith(decodeOptions());
        if (config.security().tls().isEmpty()) {
            sendOpen(State.OPEN_WAIT);
            return;
        }
        // The PCE speaks second, so that no byte of the handshake can follow a StartTLS in one read.
        if (config.role() == Role.PCC) {
            actions.transmit(StartTls.INSTANCE);
        }
        waitIn(State.START_TLS_WAIT);
    }

    // RFC 8253 3.2
    private void receivedBeforeTls(Message message) {
        if (message instanceof StartTls) {
            if (config.role() == Role.PCE) {
                actions.transmit(StartTls.INSTANCE);
            }
            waitIn(State.TLS_HANDSHAKE);
            actions.startTls(config.security().tls().orElseThrow());
        } else if (message instanceof PcErr error) {
            close(new DownReason(Kind.TLS_FAILED, "the peer sent " + error.errors()));
        } else if (message instanceof Open) {
            fail(Kind.TLS_FAILED, PcepError.INVALID_OPEN, "TLS is required, and the peer opened in clear text");
        } else {
            fail(Kind.TLS_FAILED, StartTlsErrors.OTHER_MESSAGE, "the peer began with " + Names.of(message.type()));
        }
    }

    private void receivedBeforeUp(Message message) {
        boolean openSeen = peerOpen.isPresent() || openRetry;
        if (message instanceof Open open && peerOpen.isEmpty()) {
            receivedOpen(open.object());
        } else if (message instanceof StartTls) {
            fail(Kind.TLS_FAILED, openSeen || config.security().tls().isPresent() ? StartTlsErrors.AFTER_EXCHANGE
                : StartTlsErrors.CLEAR_TEXT_POSSIBLE, "the peer sent a StartTLS that was not expected");
        } else if (openSeen && message instanceof Keepalive) {
            localOk = true;
            advance();
        } else if (openSeen && message instanceof PcErr error) {
            receivedError(error);
        } else if (openSeen && message instanceof Close close) {
            abort(new DownReason(Kind.CLOSED_BY_PEER, close.reason().toString()));
        } else if (message instanceof PcErr error) {
            fail(kindOf(error.errors()), PcepError.INVALID_OPEN, "the peer sent " + error.errors() + " and no Open");
        } else {
            fail(Kind.OPEN_FAILED, PcepError.INVALID_OPEN,
                "the peer sent " + Names.of(message.type()) + " before the session was up");
        }
    }

    private void receivedOpen(OpenObject open) {
        var violation = OpenRules.check(open, config).or(slot::claim).orElse(null);
        var timers = Timers.of(open);
        if (violation != null) {
            fail(kindOf(List.of(violation.error())), violation.error(), violation.cause());
        } else if (config.acceptableTimers().accepts(timers)) {
            peerOpen = Optional.of(open);
            actions.transmit(Keepalive.INSTANCE);
            advance();
        } else if (openRetry) {
            fail(Kind.OPEN_FAILED, PcepError.SECOND_OPEN_UNACCEPTABLE, "the peer insists on " + timers);
        } else {
            openRetry = true;
            var proposal = config.acceptableTimers().nearest(timers);
            actions.transmit(PcErr.of(PcepError.UNACCEPTABLE_NEGOTIABLE,
                OpenObject.of(proposal.keepalive(), proposal.deadTimer(), open.sessionId(), open.tlvs())));
            waitIn(localOk ? State.OPEN_WAIT : State.KEEP_WAIT);
        }
    }

    private void receivedError(PcErr error) {
        if (localOk || !error.errors().contains(PcepError.UNACCEPTABLE_NEGOTIABLE)) {
            close(new DownReason(kindOf(error.errors()), "the peer sent " + error.errors()));
            return;
        }
        // Only timers are negotiable, and only once.
        var proposal = error.proposal().map(Timers::of).orElse(null);
        if (proposal == null || proposalTaken || proposal.equals(Timers.of(localOpen)) || proposal.starves()
                || !config.acceptableTimers().accepts(proposal)) {
            fail(Kind.OPEN_FAILED, PcepError.PROPOSAL_UNACCEPTABLE,
                "the peer refused our Open and proposed " + (proposal == null ? "nothing" : proposal));
            return;
        }
        proposalTaken = true;
        localOpen = Opens.build(config, proposal, localOpen.sessionId());
        sendOpen(peerOpen.isEmpty() ? State.OPEN_WAIT : State.KEEP_WAIT);
    }

    private void faulted(Fault fault) {
        if (state == State.START_TLS_WAIT) {
            fail(Kind.TLS_FAILED, fault.messageType() == Open.TYPE ? PcepError.INVALID_OPEN
                : StartTlsErrors.OTHER_MESSAGE, fault.cause());
        } else {
            fail(Kind.OPEN_FAILED, fault.messageType() == Open.TYPE && !fault.errors().isEmpty()
                ? fault.errors().get(0) : PcepError.INVALID_OPEN, fault.cause());
        }
    }

    private void waitExpired() {
        switch (state) {
            case START_TLS_WAIT -> fail(Kind.TLS_FAILED, StartTlsErrors.WAIT_EXPIRED, "no StartTLS came in a minute");
            case TLS_HANDSHAKE -> abort(new DownReason(Kind.TLS_FAILED, "the handshake took more than a minute"));
            case OPEN_WAIT -> fail(Kind.OPEN_FAILED, PcepError.OPEN_WAIT_EXPIRED, "no Open came in a minute");
            default -> fail(Kind.OPEN_FAILED, PcepError.KEEP_WAIT_EXPIRED, "our Open got no answer in a minute");
        }
    }

    private void advance() {
        if (peerOpen.isEmpty() || !localOk) {
            // Repeated Keepalives must not keep a connection half open for ever.
            var next = localOk ? State.OPEN_WAIT : State.KEEP_WAIT;
            if (next != state) {
                waitIn(next);
            }
            return;
        }
        state = State.UP;
        actions.stop(Timer.WAIT);
        var negotiation = Opens.negotiate(config, localOpen, peerOpen.orElseThrow());
        var session = new Established(this::config, negotiation, tally, clock, actions);
        established = Optional.of(session);
        actions.decodeWith(decodeOptions());
        session.startTimers();
        actions.up(negotiation);
    }

    private void reconfigure(SessionConfig next) {
        if (Opens.differ(config, next)) {
            stop(Event.Stopped.of(Kind.RECONFIGURED, "the new configuration alters our Open"));
        } else if (!config.security().admitsSamePeers(next.security())) {
            stop(Event.Stopped.of(Kind.RECONFIGURED, "the new configuration alters how the peer is authenticated"));
        } else {
            config = next;
            actions.decodeWith(decodeOptions());
        }
    }

    private DecodeOptions decodeOptions() {
        boolean downCapable = established.filter(session -> session.negotiated().downCapable()).isPresent();
        return new DecodeOptions(downCapable ? config.downCodePoints() : null,
            config.leniencies().contains(Leniency.PADDED_PATH_SETUP_TYPES));
    }

    private void sendOpen(State next) {
        actions.transmit(new Open(localOpen));
        waitIn(next);
    }

    private void waitIn(State next) {
        state = next;
        actions.start(Timer.WAIT, WAIT);
    }

    private void stop(Event.Stopped stopped) {
        if (state == State.UP) {
            actions.transmit(Close.of(stopped.close()));
        }
        close(stopped.reason());
    }

    private void fail(Kind kind, PcepError error, String cause) {
        actions.transmit(PcErr.of(error));
        close(new DownReason(kind, cause + "; sent " + error));
    }

    private void close(DownReason reason) {
        state = State.CLOSED;
        actions.close(reason);
    }

    private void abort(DownReason reason) {
        state = State.CLOSED;
        actions.abort(reason);
    }

    private static Kind kindOf(List<PcepError> errors) {
        return errors.stream().anyMatch(error -> error.type() == PcepError.SECOND_SESSION.type()) ? Kind.SECOND_SESSION
            : Kind.OPEN_FAILED;
    }
}
