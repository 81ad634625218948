package org.leeway.pcep.pcc;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.ErrorGroup;
import org.leeway.pcep.api.message.LspEntry;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcNtf;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.api.object.NotificationObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Session;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The PCE at the other end of one session: what it can be told, and the telling. */
final class Peer {
    private static final Logger LOG = LoggerFactory.getLogger(Peer.class);

    private final Session session;
    private final PccListener listener;
    private final Reports reports;
    private final Outbox outbox;
    private boolean warned;

    Peer(Session session, PccConfig config, PccListener listener) {
        this.session = session;
        this.listener = listener;
        reports = new Reports(config, negotiated());
        outbox = new Outbox(session, config.policy().maxLsps());
    }

    Session session() {
        return session;
    }

    Outbox outbox() {
        return outbox;
    }

    Capabilities negotiated() {
        return session.negotiation().negotiated();
    }

    /** Tells whether the PCE can be given control of an LSP (RFC 8231 section 5.4). */
    boolean canControl(Lsp lsp) {
        return negotiated().update() && canSee(lsp);
    }

    /** Tells whether the PCE can be asked for an LSP's path. */
    boolean canCompute(Lsp lsp) {
        return session.negotiation().peerComputes(lsp.setupType());
    }

    /** Sends a snapshot of the LSPs (RFC 8231 section 5.6). What is sent later waits behind it. */
    void synchronize(List<Lsp> lsps, IntConsumer done) {
        var visible = lsps.stream().filter(this::canSee).toList();
        visible.forEach(lsp -> send(() -> reports.sync(lsp)));
        if (negotiated().stateful()) {
            send(reports::endOfSync);
        }
        outbox.add(() -> done.accept(visible.size()));
    }

    void report(Lsp before, Lsp lsp, @Nullable LspEntry request) {
        if (canSee(lsp)) {
            send(() -> reports.change(before, lsp, request));
            if (before.up() && before.forwarding().lspId() != lsp.forwarding().lspId()) {
                send(() -> reports.oldPathRemoved(before.withDelegation(lsp.delegated())));
            }
        }
    }

    void reportRemoved(Lsp lsp, @Nullable LspEntry request) {
        if (canSee(lsp)) {
            send(() -> reports.removed(lsp, request));
        }
    }

    void decline(Lsp lsp, LspEntry request, Installer.Declined verdict) {
        send(() -> reports.declined(lsp, request, verdict));
        listener.onDeclined(lsp, verdict.code(), verdict.cause());
    }

    /** Sends a PCErr for some requests, with the objects that say which LSP or constraint is meant. */
    void refuse(List<? extends LspEntry> requests, PcepError error, String cause, List<? extends PcepObject> related) {
        var srps = requests.stream().map(LspEntry::srp).toList();
        outbox.add(() -> transmit(new PcErr(List.of(ErrorGroup.of(List.of(error), List.of(), srps, related)))));
        listener.onErrorSent(List.of(error), cause);
    }

    void request(Lsp lsp, long requestId) {
        outbox.add(() -> transmit(PcReq.of(reports.request(lsp, requestId))));
    }

    void cancel(RpObject request) {
        outbox.add(() -> transmit(PcNtf.of(NotificationObject.PCC_CANCELS_REQUESTS, request)));
    }

    /** Sends an error ahead of all that waits, and ends the session. */
    void abort(PcErr error, String cause) {
        outbox.close();
        session.send(error);
        session.close(CloseReason.NO_EXPLANATION, cause);
        listener.onErrorSent(error.errors(), cause);
    }

    private boolean canSee(Lsp lsp) {
        return negotiated().stateful() && negotiated().pathSetupTypes().contains(lsp.setupType());
    }

    // A request that nearly filled a message has a report that overfills one. The state matters more than the echo.
    private void send(Supplier<Report> builder) {
        outbox.add(() -> {
            var report = builder.get();
            if (!transmit(PcRpt.of(report))
                    && !transmit(PcRpt.of(report.withActualAttributes(List.of()).withAttributes(List.of())))
                    && report.lsp().sync()) {
                abort(PcErr.of(PcepError.SYNCHRONIZATION_FAILED), "an LSP does not fit in a report");
            }
        });
    }

    private boolean transmit(Message message) {
        try {
            session.send(message);
            return true;
        } catch (IllegalArgumentException e) {
            // Once a session, because the PCE can make it happen at will.
            if (!warned) {
                warned = true;
                LOG.warn("Cannot send a message to {}: {}", session.peerAddress(), String.valueOf(e));
            }
            return false;
        }
    }
}
