package org.leeway.pcep.pce.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.ErrorGroup;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.pce.config.Dialect;
import org.leeway.pcep.pce.internal.wire.Hops;
import org.leeway.pcep.session.Capabilities;

/** Enters a router's reports and errors in the LSP database, and ends the requests that they answer. */
final class Reports {
    private final World world;
    private final Assessor assessor;
    private final Publisher publisher;
    private final Steering steering;
    private final Signaller signaller;
    private final Offers offers;

    Reports(final World world, final Assessor assessor, final Publisher publisher, final Steering steering,
            final Signaller signaller, final Offers offers) {
        this.world = world;
        this.assessor = assessor;
        this.publisher = publisher;
        this.steering = steering;
        this.signaller = signaller;
        this.offers = offers;
    }

    /** Returns whether the message holds the marker that ends synchronisation. */
    boolean received(final Router router, final Peer peer, final PcRpt message) {
        if (!ReportRules.admit(router, peer, message)) {
            return false;
        }
        boolean marker = false;
        for (var report : message.reports()) {
            if (report.lsp().plspId() == 0) {
                marker |= report.endOfSync();
            } else if (!peer.closing && ReportRules.admit(router, peer, report)) {
                enter(router, peer, report);
            }
        }
        return marker && !peer.closing;
    }

    /** Ends the requests that a PCErr refuses. One that has timed out is now known to have left no trace. */
    void errorReceived(final Peer peer, final ErrorGroup group) {
        final var refusal = new Response.Refused(group.errors().get(0).error(), group.related());
        for (var srp : group.srps()) {
            final var exchange = peer.exchanges.withSrpId(srp.srpId());
            final var overdue = peer.exchanges.takeOverdue(srp.srpId());
            if (exchange != null) {
                if (refusal.error().equals(PcepError.UNKNOWN_PLSP_ID) && exchange.lsp().reported != null) {
                    forget(exchange.lsp());
                    exchange.lsp().control().pendingCause = "the router no longer has the LSP";
                }
                exchange.response().complete(refusal);
            } else if (overdue != null) {
                final var lsp = overdue.lsp();
                signaller.release(lsp);
                lsp.control().trouble = Signaller.failure(lsp, refusal).orElseThrow();
                steering.retryLater(lsp);
                publisher.publish(lsp);
            }
        }
    }

    /** Drops what a router has reported of an LSP. */
    void forget(final Lsp lsp) {
        if (lsp.reported != null) {
            lsp.router.unbind(lsp.reported.plspId());
            lsp.forgetReports();
            assessor.assess(lsp);
        }
    }

    /** A plan that timed out can no longer be answered, and the next session has been told nothing. */
    void sessionEnded(final Lsp lsp) {
        final var control = lsp.control();
        control.told = null;
        control.inDoubt = false;
        if (control.plan != null && control.planEnded.isDone()) {
            signaller.release(lsp);
        }
    }

    private void enter(final Router router, final Peer peer, final Report report) {
        final var exchange = peer.exchanges.withSrpId(report.srpId());
        final var lsp = identify(router, report, exchange);
        if (lsp == null) {
            if (!report.lsp().remove()) {
                ReportRules.refuse(router, peer, List.of(report), PcepError.SYMBOLIC_NAME_MISSING);
            }
        } else if (report.lsp().remove()) {
            remove(lsp, report);
        } else {
            update(lsp, peer, router.dialect() == Dialect.FRR ? Frr.asMeant(report) : report);
        }
        if (exchange != null && exchange.lsp() != lsp && exchange.lsp().reported == null) {
            exchange.response().complete(new Response.Acknowledged(report));
        }
    }

    /** A PLSP-ID holds for one session and a name for good (RFC 8231 section 7.3.2). */
    private @Nullable Lsp identify(final Router router, final Report report,
            final Exchanges.@Nullable Exchange exchange) {
        final int plspId = report.lsp().plspId();
        final var known = router.withPlspId(plspId);
        final var name = report.lsp().name().map(Reports::withoutTerminator).orElse(null);
        if (known != null && (name == null ? known.lastEpoch == router.epoch : name.equals(known.name))) {
            return known;
        } else if (name == null && (exchange == null || exchange.lsp().reported != null)) {
            return null;
        }
        if (known != null) {
            forget(known);
            steering.reconcile(known, "the router gave its PLSP-ID to another LSP");
        }
        final var named = name == null ? requireNonNull(exchange).lsp() : router.named(name);
        return named.reported != null && named.lastEpoch == router.epoch ? router.namesake(named.name, plspId) : named;
    }

    private void remove(final Lsp lsp, final Report report) {
        final var exchange = lsp.control == null ? null : lsp.control.exchange;
        final var latest = lsp.reported == null ? null : lsp.latest();
        if (latest != null && Instances.remove(lsp, report)) {
            if (!latest.equals(lsp.latest())) {
                steering.retryLater(lsp);
            }
            assessor.assess(lsp);
            publisher.publish(lsp);
            return;
        }
        forget(lsp);
        if (exchange != null && !exchange.response().isDone()) {
            lsp.control().pendingCause = lsp.withdrawn ? null : "the router removed the LSP";
            exchange.response().complete(new Response.Removed());
        } else if (lsp.isOwned() && !lsp.withdrawn) {
            // Not at once, or a router that keeps removing it would set the pace.
            steering.retryLater(lsp);
            publisher.publish(lsp);
        } else {
            steering.reconcile(lsp, "the router removed the LSP");
        }
    }

    private void update(final Lsp lsp, final Peer peer, final Report report) {
        final var router = lsp.router;
        final var before = lsp.reported == null ? null : lsp.latest();
        final var asked = lsp.asked;
        final var now = Reported.of(report, peer.negotiated(), before, world.shared);
        if (before != null && lsp.lastEpoch == router.epoch && lsp.isOwned() && before.delegate() && !now.delegate()) {
            refuse(lsp, PcepError.DELEGATION_NOT_REVOCABLE);
        }
        if (!Instances.enter(lsp, now)) {
            return;
        }

        final var control = lsp.control;
        final var exchange = control == null || control.exchange == null
            || control.exchange.srpId() != report.srpId() ? null : control.exchange;
        final boolean moved = before == null || !Hops.same(before.ero(), now.ero());
        if (exchange == null) {
            learnWishes(lsp, before, now, moved);
        } else if (control.plan != null && !Reported.declines(report)) {
            control.agree(control.plan, report);
        }
        assessor.assess(lsp);

        if (exchange != null) {
            answered(lsp, exchange, report);
        } else if (!router.isReady()) {
            publisher.publish(lsp);
        } else if (moved && lsp.isOffPlan()) {
            steering.retryLater(lsp);
            publisher.publish(lsp);
        } else if (moved || !asked.equals(lsp.asked) || before.delegate() != now.delegate()
                || before.status() != now.status() && (lsp.route == null || lsp.acceptsDown() || now.lspId() != 0)) {
            steering.reconcile(lsp, "the router reported a change");
        } else {
            publisher.publish(lsp);
        }
    }

    private void answered(final Lsp lsp, final Exchanges.Exchange exchange, final Report report) {
        if (exchange.response().isDone()) {
            // Too late for the caller, and still true.
            signaller.release(lsp);
            steering.reconcile(lsp, "the router answered late");
        } else if (exchange.isDeletion() && !Reported.declines(report)) {
            publisher.publish(lsp);
        } else {
            lsp.control().exchange = null;
            exchange.response().complete(new Response.Acknowledged(report));
        }
    }

    private void learnWishes(final Lsp lsp, final @Nullable Reported before, final Reported now, final boolean moved) {
        final var offer = moved && !lsp.isOwned() ? offers.take(lsp, now) : null;
        if (offer != null) {
            lsp.offered = true;
            lsp.asked = offer.asked;
            lsp.control().agreedMisses = offer.plan.misses();
            return;
        }
        // What the flags of an earlier session meant is void once RELAX has come or gone.
        final boolean relax = lsp.router.negotiated(Capabilities::relax);
        final boolean afresh = before == null
            || !lsp.offered && before.echoed().stream().anyMatch(echoed -> echoed.flagSpeaks() != relax);
        lsp.asked = ReportRules.admitAssociation(lsp, world.groups, afresh
            ? Asked.revise(List.of(), List.of(), now.echoed())
            : Asked.revise(lsp.asked, before.echoed(), now.echoed()));
    }

    /** Cisco counts a NUL at the end of a name as part of it. */
    private static String withoutTerminator(final String name) {
        return name.length() > 1 && name.endsWith("\0") ? name.substring(0, name.length() - 1) : name;
    }

    /** Sends an error about a reported LSP. */
    static void refuse(final Lsp lsp, final PcepError error) {
        final var peer = lsp.router.peer;
        if (peer != null && lsp.reported != null) {
            peer.session.send(PcErr.of(error, LspObject.of(lsp.reported.plspId())));
        }
    }
}
