package org.leeway.pcep.pcc;

import java.util.List;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.message.LspEntry;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcNtf;
import org.leeway.pcep.api.message.PcRep;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.Update;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.NotificationObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.session.Session;

/** One session of a PCC: synchronizes, then hands each message from the PCE to the part that acts on it. */
final class Conversation {
    private final Lsps lsps;
    private final PccListener listener;
    private final Peer peer;
    private final Updates updates;
    private final Initiations initiations;
    private final PathRequests requests;
    private boolean synced;
    private boolean rebuffed;

    Conversation(Session session, PccConfig config, Lsps lsps, PccListener listener) {
        this.lsps = lsps;
        this.listener = listener;
        peer = new Peer(session, config, listener);
        var intake = new Intake(session);
        updates = new Updates(config, lsps.installer(), intake);
        initiations = new Initiations(config, lsps.installer(), intake);
        requests = new PathRequests(lsps, peer, config.timeouts().request());
    }

    Peer peer() {
        return peer;
    }

    PathRequests requests() {
        return requests;
    }

    boolean isSynchronized() {
        return synced;
    }

    /** Tells whether the PCE would not take the PCC's state, so that coming straight back would not help. */
    boolean rebuffed() {
        return rebuffed;
    }

    void start() {
        lsps.attach(peer);
        peer.synchronize(lsps.table().all(), count -> {
            synced = true;
            listener.onSynchronized(count);
        });
        requests.askAll();
    }

    void end() {
        peer.outbox().close();
        requests.stopTimers();
        lsps.detach();
    }

    void onMessage(Message message) {
        if (message instanceof PcUpd update) {
            carryOut(update.updates());
        } else if (message instanceof PcInitiate initiate) {
            carryOut(initiate.requests());
        } else if (message instanceof PcRep reply) {
            reply.replies().forEach(requests::onReply);
        } else if (message instanceof PcErr error) {
            error.groups().forEach(group -> requests.onDropped(group.rps()));
            rebuffed |= error.errors().contains(PcepError.REPORT_NOT_PROCESSED);
            listener.onErrorReceived(error.errors());
        } else if (message instanceof PcNtf notify) {
            for (var group : notify.groups()) {
                for (var notification : group.notifications()) {
                    rebuffed |= notification.is(NotificationObject.RESOURCE_LIMIT_EXCEEDED);
                    requests.onNotification(notification, group.rps());
                }
            }
        }
    }

    private void carryOut(List<? extends LspEntry> entries) {
        try (var edit = lsps.begin()) {
            for (var entry : entries) {
                try {
                    carryOut(edit, entry);
                } catch (RefusedException e) {
                    if (e.voidsMessage()) {
                        peer.refuse(entries, e.error(), e.getMessage(), List.of());
                        return;
                    }
                    // Error 19/1 is followed by the LSP that it is about (RFC 8231 section 8.5).
                    edit.send(to -> to.refuse(List.of(entry), e.error(), e.getMessage(),
                        e.error().equals(PcepError.LSP_NOT_DELEGATED) ? List.of(LspObject.of(entry.lsp().plspId()))
                            : List.of()));
                }
            }
            edit.commit();
        }
    }

    private void carryOut(Edit edit, LspEntry entry) throws RefusedException {
        if (entry instanceof Update update) {
            updates.apply(edit, update);
        } else if (entry instanceof InitiateRequest request) {
            initiations.apply(edit, request);
        }
    }
}
