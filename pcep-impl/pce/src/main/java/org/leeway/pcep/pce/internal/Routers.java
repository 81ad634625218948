package org.leeway.pcep.pce.internal;

import java.util.List;
import java.util.function.BiConsumer;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcNtf;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.pce.state.PceEvent;
import org.leeway.pcep.session.Refusal;
import org.leeway.pcep.session.Session;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A router's life: it connects, synchronises, speaks, goes away, and is forgotten. */
final class Routers {
    private static final Logger LOG = LoggerFactory.getLogger(Routers.class);

    private final World world;
    private final Publisher publisher;
    private final Steering steering;
    private final Reports reports;
    private final PathRequests pathRequests;

    Routers(final World world, final Publisher publisher, final Steering steering, final Reports reports,
            final PathRequests pathRequests) {
        this.world = world;
        this.publisher = publisher;
        this.steering = steering;
        this.reports = reports;
        this.pathRequests = pathRequests;
    }

    void up(final Session session) {
        final var router = world.router(session.peerAddress().getAddress());
        final var old = router.peer;
        if (old != null) {
            // Its last events are still on their way, in an inbox of their own.
            down(old.session, "the router connected again");
        }
        if (router.expiry != null) {
            router.expiry.cancel();
            router.expiry = null;
        }
        router.epoch++;
        final var peer = new Peer(session, world.loop);
        router.peer = peer;
        publisher.publish(router);
        publisher.event(new PceEvent.SessionUp(router.address, session.negotiation()));
        if (!peer.negotiated().stateful()) {
            synchronised(router, peer);
        }
    }

    void down(final Session session, final String reason) {
        withPeer(session, (router, peer) -> {
            final boolean wasReady = router.isReady();
            router.peer = null;
            router.stale = true;
            router.expiry = world.loop.schedule(world.timers().stateTimeout(), () -> expire(router));
            publisher.publish(router);
            peer.exchanges.abandon("the session ended before the router answered");
            for (var lsp : List.copyOf(router.lsps())) {
                // RFC 8231 section 5.6: what an unfinished synchronisation brought is cleaned up.
                if (!wasReady && lsp.reported != null && lsp.firstEpoch == router.epoch) {
                    reports.forget(lsp);
                }
                if (lsp.control != null || lsp.reported == null) {
                    reports.sessionEnded(lsp);
                    steering.reconcile(lsp, "the session ended");
                }
            }
            publisher.event(new PceEvent.SessionDown(router.address, reason));
            peer.synchronised.complete(null);
        });
    }

    void received(final Session session, final Message message) {
        withPeer(session, (router, peer) -> {
            if (peer.closing) {
                return;
            }
            if (message instanceof PcRpt report) {
                if (reports.received(router, peer, report) && !router.isReady()) {
                    synchronised(router, peer);
                }
            } else if (message instanceof PcReq request) {
                pathRequests.received(router, peer, request);
            } else if (message instanceof PcErr error) {
                error.groups().forEach(group -> reports.errorReceived(peer, group));
            } else if (message instanceof PcNtf notification) {
                PathRequests.notified(peer, notification);
            }
        });
    }

    void refused(final Session session, final Refusal refusal) {
        if (refusal.messageType() == PcRpt.TYPE) {
            withPeer(session, (router, peer) -> ReportRules.refused(router, peer, refusal.srps(), refusal.lsps(),
                refusal.cause()));
        }
    }

    private void synchronised(final Router router, final Peer peer) {
        final var lsps = List.copyOf(router.lsps());
        for (var lsp : lsps) {
            if (lsp.reported != null && lsp.lastEpoch != router.epoch) {
                reports.forget(lsp);
                publisher.publish(lsp);
            }
            Provisioning.adopt(lsp);
        }
        router.stale = false;
        peer.synchronised.complete(null);
        publisher.publish(router);
        LOG.info("{} has synchronised {} LSPs", router, router.reportedCount());
        // Most LSPs are as they should be, and were published as they came.
        lsps.stream().filter(lsp -> lsp.control != null || lsp.reported == null || lsp.withdrawn
                || lsp.isDelegated() && Need.of(lsp) != Need.NONE)
            .forEach(lsp -> steering.reconcile(lsp, "the router synchronised"));
    }

    private void expire(final Router router) {
        router.expiry = null;
        router.stale = false;
        for (var lsp : List.copyOf(router.lsps())) {
            reports.forget(lsp);
            lsp.published = null;
            steering.reconcile(lsp, "the router stayed away");
        }
        publisher.removed(router);
        world.tidy(router);
    }

    /** Runs an action unless the session has been replaced. */
    private void withPeer(final Session session, final BiConsumer<Router, Peer> action) {
        final var router = world.routers.get(session.peerAddress().getAddress());
        final var peer = router == null ? null : router.peer;
        if (peer != null && peer.session == session) {
            action.accept(router, peer);
        }
    }
}
