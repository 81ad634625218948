package org.leeway.pcep.session.impl;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.leeway.pcep.api.message.Close;
import org.leeway.pcep.api.message.Keepalive;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcRep;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.codec.Fault;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.DownReason.Kind;
import org.leeway.pcep.session.Negotiation;
import org.leeway.pcep.session.Refusal;
import org.leeway.pcep.session.SessionConfig;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The UP state of RFC 5440 appendix A. It ends the session by returning the event that does so. */
final class Established {
    private static final Logger LOG = LoggerFactory.getLogger(Established.class);

    private final Supplier<SessionConfig> config;
    private final Negotiation negotiation;
    private final Tally tally;
    private final LongSupplier clock;
    private final Actions actions;
    private final RateWindow unknownMessages = new RateWindow();
    private final RateWindow unknownRequests = new RateWindow();
    private long lastHeard;
    private boolean paused;

    Established(Supplier<SessionConfig> config, Negotiation negotiation, Tally tally, LongSupplier clock,
            Actions actions) {
        this.config = config;
        this.negotiation = negotiation;
        this.tally = tally;
        this.clock = clock;
        this.actions = actions;
        lastHeard = clock.getAsLong();
    }

    Capabilities negotiated() {
        return negotiation.negotiated();
    }

    void startTimers() {
        startKeepalive();
        if (negotiation.peerTimers().expires()) {
            actions.start(Timer.DEAD, Duration.ofSeconds(negotiation.peerTimers().deadTimer()));
        }
    }

    Optional<Event> on(Event event) {
        if (event instanceof Event.Expired expired) {
            return expired(expired.timer());
        }
        if (event instanceof Event.UnknownRequest unknown) {
            return answer(Rejection.unknownRequest(PcRep.TYPE, unknown.rp()).untold());
        }
        lastHeard = clock.getAsLong();
        if (event instanceof Event.Received received) {
            return received(received.message());
        }
        if (event instanceof Event.Faulted faulted) {
            return faulted(faulted.fault());
        }
        if (event instanceof Event.Paused change) {
            paused = change.paused();
        }
        return Optional.empty();
    }

    private Optional<Event> expired(Timer timer) {
        if (timer == Timer.KEEPALIVE) {
            actions.transmit(Keepalive.INSTANCE);
            startKeepalive();
            return Optional.empty();
        }
        // The dead timer is not restarted for each message: it runs out, and then runs for what is left.
        int deadTimer = negotiation.peerTimers().deadTimer();
        var left = Duration.ofSeconds(deadTimer).minusNanos(paused ? 0 : clock.getAsLong() - lastHeard);
        if (left.compareTo(Duration.ZERO) <= 0) {
            return stop(CloseReason.DEAD_TIMER_EXPIRED, Kind.DEAD_TIMER_EXPIRED,
                "nothing came for " + deadTimer + " s");
        }
        actions.start(Timer.DEAD, left);
        return Optional.empty();
    }

    private Optional<Event> received(Message message) {
        if (message instanceof Keepalive) {
            return Optional.empty();
        }
        if (message instanceof Close close) {
            // RFC 5440 6.8: nothing more may be sent.
            return Optional.of(new Event.Broken(new DownReason(Kind.CLOSED_BY_PEER, close.reason().toString())));
        }
        var verdict = new InboundRules(config.get(), negotiation, tally).judge(message);
        for (var rejection : verdict.rejections()) {
            var end = answer(rejection);
            if (end.isPresent()) {
                return end;
            }
        }
        verdict.accepted().ifPresent(actions::deliver);
        return Optional.empty();
    }

    private Optional<Event> faulted(Fault fault) {
        fault.pcErr().ifPresent(error -> {
            actions.transmit(error);
            actions.refused(new Refusal(fault.messageType(), fault.errors(), fault.srps(), fault.rps(), List.of(),
                fault.cause()));
        });
        return fault.close().flatMap(close -> stop(close.reason(), Kind.PROTOCOL_ERROR, fault.cause()));
    }

    private Optional<Event> answer(Rejection rejection) {
        var refusal = rejection.refusal();
        LOG.debug("Answering with a PCErr: {}", refusal);
        actions.transmit(rejection.pcErr());
        if (rejection.told()) {
            actions.refused(refusal);
        }
        var limits = config.get().limits();
        if (rejection.closes()) {
            return stop(CloseReason.NO_EXPLANATION, Kind.PROTOCOL_ERROR,
                refusal.cause() + "; sent " + refusal.errors().get(0));
        }
        if (refusal.errors().contains(PcepError.CAPABILITY_NOT_SUPPORTED)
                && unknownMessages.add(clock.getAsLong()) >= limits.maxUnknownMessages()) {
            return stop(CloseReason.TOO_MANY_UNKNOWN_MESSAGES, Kind.PROTOCOL_ERROR,
                limits.maxUnknownMessages() + " unknown messages came in a minute");
        }
        if (refusal.errors().contains(PcepError.UNKNOWN_REQUEST)
                && unknownRequests.add(clock.getAsLong()) >= limits.maxUnknownRequests()) {
            return stop(CloseReason.TOO_MANY_UNKNOWN_REQUESTS, Kind.PROTOCOL_ERROR,
                limits.maxUnknownRequests() + " unknown requests or replies came in a minute");
        }
        return Optional.empty();
    }

    private void startKeepalive() {
        int keepalive = negotiation.localTimers().keepalive();
        if (keepalive != 0) {
            actions.start(Timer.KEEPALIVE, Duration.ofSeconds(keepalive));
        }
    }

    private static Optional<Event> stop(CloseReason close, Kind kind, String detail) {
        return Optional.of(new Event.Stopped(close, new DownReason(kind, detail)));
    }
}
