package org.leeway.pcep.pcc;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.session.Connector;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.Refusal;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.Session;
import org.leeway.pcep.session.SessionListener;

/** Keeps a PCC connected: one attempt or session at a time, with back-off between them (RFC 8231 section 5.10). */
final class Dialer implements SessionListener {
    private final PccConfig config;
    private final Connector connector;
    private final Scheduler scheduler;
    private final Lsps lsps;
    private final PccListener listener;
    private Scheduler.Cancellable timer = () -> { };
    private Duration backoff;
    private boolean wanted;
    private int next;
    private CompletableFuture<Void> gone = CompletableFuture.completedFuture(null);
    private Optional<CompletableFuture<Session>> attempt = Optional.empty();
    private Optional<Conversation> conversation = Optional.empty();

    Dialer(PccConfig config, Connector connector, Scheduler scheduler, Lsps lsps, PccListener listener) {
        this.config = config;
        this.connector = connector;
        this.scheduler = scheduler;
        this.lsps = lsps;
        this.listener = listener;
        backoff = config.timeouts().minBackoff();
    }

    Optional<Conversation> conversation() {
        return conversation;
    }

    void connect() {
        wanted = true;
        backoff = config.timeouts().minBackoff();
        dial();
    }

    /** Returns what completes when the connection has gone. */
    CompletableFuture<Void> disconnect() {
        wanted = false;
        timer.cancel();
        if (conversation.isPresent()) {
            hangUp();
        } else {
            attempt.ifPresent(pending -> pending.cancel(false));
        }
        return gone.copy();
    }

    /** Ends the session at once for the PCC. The next attempt waits until the connection has gone too. */
    void hangUp() {
        conversation.ifPresent(current -> {
            current.peer().session().close(CloseReason.NO_EXPLANATION, "the operator ended the session");
            endConversation();
        });
    }

    @Override
    public void onUp(Session session) {
        if (!wanted) {
            session.close(CloseReason.NO_EXPLANATION, "the operator ended the session");
            return;
        }
        var started = new Conversation(session, config, lsps, listener);
        conversation = Optional.of(started);
        listener.onSessionUp(session.negotiation());
        started.start();
    }

    @Override
    public void onMessage(Session session, Message message) {
        conversation.ifPresent(current -> current.onMessage(message));
    }

    @Override
    public void onRefused(Session session, Refusal refusal) {
        conversation.ifPresent(current -> current.requests().onDropped(refusal.rps()));
        listener.onErrorSent(refusal.errors(), refusal.cause());
    }

    @Override
    public void onWritable(Session session) {
        conversation.ifPresent(current -> current.peer().outbox().resume());
    }

    @Override
    public void onDown(Session session, DownReason reason) {
        endConversation();
        retry(reason);
    }

    @Override
    public void onFailed(InetSocketAddress peer, DownReason reason) {
        retry(reason);
    }

    private void endConversation() {
        conversation.ifPresent(ended -> {
            conversation = Optional.empty();
            if (!ended.rebuffed()) {
                backoff = config.timeouts().minBackoff();
            }
            ended.end();
        });
    }

    private void dial() {
        timer.cancel();
        if (attempt.isEmpty()) {
            var pce = config.pces().get(next);
            gone = new CompletableFuture<>();
            var started = connector.connect(config.source(), pce, config.session(), this);
            // One that failed within the call has been through retry already.
            attempt = started.isCompletedExceptionally() ? Optional.empty() : Optional.of(started);
        }
    }

    private void retry(DownReason reason) {
        attempt = Optional.empty();
        gone.complete(null);
        next = (next + 1) % config.pces().size();
        if (wanted && next > 0) {
            // The back-off comes between rounds, so that a cluster's passive members cost no time.
            timer = scheduler.schedule(Duration.ZERO, this::dial);
        } else if (wanted) {
            timer = scheduler.schedule(backoff, this::dial);
            backoff = Collections.min(List.of(backoff.multipliedBy(2), config.timeouts().maxBackoff()));
        }
        listener.onSessionDown(reason);
    }
}
