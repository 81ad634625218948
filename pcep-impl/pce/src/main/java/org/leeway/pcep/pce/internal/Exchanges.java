package org.leeway.pcep.pce.internal;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.Session;

/** The requests in flight on one session, by SRP-ID. An LSP has at most one. */
final class Exchanges {
    private final Map<Long, Exchange> inFlight = new HashMap<>();
    /** Those that timed out, for as long as each is its LSP's latest. */
    private final Map<Long, Exchange> overdue = new HashMap<>();
    private final Queue<Exchange> waiting = new ArrayDeque<>();
    private final Session session;
    private final Scheduler loop;
    private long lastSrpId;

    /** A request, and its response once there is one. */
    record Exchange(Lsp lsp, long srpId, PathSetupType setupType, Message message, Duration timeout,
            CompletableFuture<Void> sent, CompletableFuture<Response> response) {
        boolean isDeletion() {
            return message instanceof PcInitiate initiate
                && initiate.requests().get(0) instanceof InitiateRequest.Delete;
        }
    }

    Exchanges(final Session session, final Scheduler loop) {
        this.session = session;
        this.loop = loop;
    }

    /** Sends the message that is built around a fresh SRP object. The timeout runs from when it leaves. */
    Exchange start(final Lsp lsp, final PathSetupType setupType, final Function<SrpObject, Message> message,
            final Duration timeout) {
        lastSrpId = lastSrpId == SrpObject.MAX_SRP_ID ? 1 : lastSrpId + 1;
        final var exchange = new Exchange(lsp, lastSrpId, setupType, message.apply(SrpObject.of(lastSrpId, setupType)),
            timeout, new CompletableFuture<>(), new CompletableFuture<>());
        forget(lsp.control().exchange);
        lsp.control().exchange = exchange;
        waiting.add(exchange);
        sendWaiting();
        return exchange;
    }

    @Nullable Exchange withSrpId(final long srpId) {
        return inFlight.get(srpId);
    }

    /** Returns the exchange that a response comes too late for, if any. */
    @Nullable Exchange takeOverdue(final long srpId) {
        return overdue.remove(srpId);
    }

    void forget(final @Nullable Exchange exchange) {
        if (exchange != null) {
            overdue.remove(exchange.srpId);
        }
    }

    /** Ends every exchange, as the session has ended. */
    void abandon(final String reason) {
        final var all = new ArrayList<>(inFlight.values());
        all.addAll(waiting);
        waiting.clear();
        all.forEach(exchange -> exchange.response.complete(new Response.Unanswered(reason)));
    }

    private void sendWaiting() {
        while (inFlight.size() < PceLimits.EXCHANGES_PER_ROUTER && !waiting.isEmpty()) {
            final var next = waiting.remove();
            if (!next.response.isDone()) {
                send(next);
            }
        }
    }

    private void send(final Exchange exchange) {
        try {
            session.send(exchange.message);
        } catch (IllegalArgumentException e) {
            exchange.response.complete(new Response.Unsent(String.valueOf(e.getMessage())));
            return;
        }
        inFlight.put(exchange.srpId, exchange);
        final var timer = loop.schedule(exchange.timeout, () -> {
            overdue.put(exchange.srpId, exchange);
            exchange.response.complete(
                new Response.Unanswered("the router has not answered in " + exchange.timeout.toSeconds() + " s"));
        });
        exchange.response.thenRun(() -> {
            timer.cancel();
            inFlight.remove(exchange.srpId);
            loop.execute(this::sendWaiting);
        });
        exchange.sent.complete(null);
    }
}
