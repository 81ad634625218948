package org.leeway.pcep.pcc;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leeway.pcep.api.message.ComputedPath;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.Reply;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.NotificationObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.tlv.OverloadedDurationTlv;
import org.leeway.pcep.session.Scheduler;

/** Asks for the paths of the LSPs that are configured so, on one session (RFC 8231 section 5.8.1). */
final class PathRequests {
    /** A request that was made. It is open until it is answered or cancelled; its timer then brings the next. */
    private record Attempt(RpObject rp, Scheduler.Cancellable timer) {
    }

    private static final long MAX_REQUEST_ID = 0xFFFF_FFFFL;

    private final Lsps lsps;
    private final Peer peer;
    private final Scheduler scheduler;
    private final Duration interval;
    private final Map<Integer, Attempt> attempts = new HashMap<>();
    private final Map<Long, Integer> open = new HashMap<>();
    private Scheduler.Cancellable overloadTimer = () -> { };
    private boolean overloaded;
    private long lastRequestId;

    PathRequests(Lsps lsps, Peer peer, Duration interval) {
        this.lsps = lsps;
        this.peer = peer;
        this.interval = interval;
        scheduler = peer.session().scheduler();
    }

    void askAll() {
        lsps.table().all().forEach(this::ask);
    }

    /** Asks for an LSP's path if it needs one, unless that is under way. */
    void ask(Lsp lsp) {
        int plspId = lsp.plspId();
        if (overloaded || !Lsps.needsPath(lsp) || !peer.canCompute(lsp) || attempts.containsKey(plspId)) {
            return;
        }
        lastRequestId = lastRequestId % MAX_REQUEST_ID + 1;
        open.put(lastRequestId, plspId);
        attempts.put(plspId, new Attempt(RpObject.of(lastRequestId, lsp.setupType()),
            scheduler.schedule(interval, () -> {
                cancel(plspId);
                lsps.table().get(plspId).ifPresent(this::ask);
            })));
        peer.request(lsp, lastRequestId);
    }

    /** Gives up asking for an LSP's path, and tells the PCE if it may still be working on it. */
    void cancel(int plspId) {
        var attempt = attempts.remove(plspId);
        if (attempt != null) {
            attempt.timer().cancel();
            if (open.remove(attempt.rp().requestId()) != null) {
                peer.cancel(attempt.rp());
            }
        }
    }

    void onReply(Reply reply) {
        var plspId = open.remove(reply.rp().requestId());
        if (plspId == null) {
            peer.session().refuseUnknownRequest(reply.rp());
            return;
        }
        var lsp = lsps.table().get(plspId).orElseThrow();
        if (reply.rp().setupType() != lsp.setupType()) {
            // RFC 8408 section 5
            peer.abort(PcErr.ofRps(PcepError.MISMATCHED_SETUP_TYPE, List.of(reply.rp())),
                "a reply has another setup type than its request");
            return;
        }
        var path = reply.paths().stream().map(ComputedPath::ero).filter(ero -> Paths.suits(ero, lsp.setupType()))
            .findFirst().orElse(Ero.EMPTY);
        // After no path it is delegated too, so that the PCE can send one when there is one.
        boolean delegate = requireNonNull(lsp.configured()).delegate() && peer.canControl(lsp);
        if (delegate || !path.isEmpty()) {
            cancel(plspId);
        }
        lsps.edit(edit -> edit.report(
            lsps.installer().place(edit, lsp.withAgreed(lsp.agreed().withPath(path)).withDelegation(delegate)), null));
    }

    /** Notes that the PCE has refused or cancelled requests, and will not answer them. */
    void onDropped(List<RpObject> rps) {
        rps.forEach(rp -> open.remove(rp.requestId()));
    }

    // RFC 5440 section 7.14
    void onNotification(NotificationObject notification, List<RpObject> rps) {
        if (notification.is(NotificationObject.PCE_CANCELS_REQUESTS)) {
            onDropped(rps);
        } else if (notification.is(NotificationObject.NO_LONGER_OVERLOADED)) {
            endOverload();
        } else if (notification.is(NotificationObject.OVERLOADED)) {
            overloaded = true;
            overloadTimer.cancel();
            notification.tlv(OverloadedDurationTlv.class).ifPresent(duration ->
                overloadTimer = scheduler.schedule(Duration.ofSeconds(duration.seconds()), this::endOverload));
        }
    }

    void stopTimers() {
        overloadTimer.cancel();
        attempts.values().forEach(attempt -> attempt.timer().cancel());
    }

    private void endOverload() {
        if (overloaded) {
            overloaded = false;
            overloadTimer.cancel();
            askAll();
        }
    }
}
