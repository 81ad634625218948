package org.leeway.pcep.pce.internal;

import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.pce.config.Dialect;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.Session;

/** One session with a router, and what lives only as long as it does. */
final class Peer {
    final Session session;
    final Instant since;
    final Dialect detected;
    final Exchanges exchanges;
    /** Completes at the end of state synchronisation, or with the session. */
    final CompletableFuture<Void> synchronised = new CompletableFuture<>();
    /** The ids of the path requests that are being computed. */
    final Set<Long> pathRequests = new HashSet<>();
    /** We have closed the session, and what it had already delivered no longer counts. */
    boolean closing;

    Peer(final Session session, final Scheduler loop) {
        this.session = session;
        since = loop.now();
        detected = detect(session.negotiation().received());
        exchanges = new Exchanges(session, loop);
    }

    /** Says why, and closes the session. */
    void close(final Message last, final String cause) {
        if (!closing) {
            closing = true;
            session.send(last);
            session.close(CloseReason.NO_EXPLANATION, cause);
        }
    }

    Capabilities negotiated() {
        return session.negotiation().negotiated();
    }

    /**
     * The vendor forms are for routers that offer segment routing and nothing newer. Of those, FRR offers no RSVP-TE.
     */
    private static Dialect detect(final Capabilities offered) {
        if (!offered.pathSetupTypes().contains(PathSetupType.SR_MPLS) || offered.relax() || offered.downCapable()
                || offered.associationTypes().contains(AssociationObject.SR_POLICY)) {
            return Dialect.STANDARD;
        }
        return offered.pathSetupTypes().contains(PathSetupType.RSVP_TE) || !offered.associationTypes().isEmpty()
            ? Dialect.CISCO : Dialect.FRR;
    }
}
