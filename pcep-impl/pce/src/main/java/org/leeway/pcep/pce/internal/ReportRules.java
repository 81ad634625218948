package org.leeway.pcep.pce.internal;

import java.util.List;
import java.util.stream.Stream;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcNtf;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.NotificationObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.tlv.SpeakerEntityIdTlv;
import org.leeway.pcep.pce.internal.wire.Metrics;

/** The rules for reports that only the LSP database can check. */
final class ReportRules {
    private ReportRules() {
    }

    /** An object that must be taken into account, and cannot be, rejects its whole message (RFC 9753 section 3.4). */
    static boolean admit(final Router router, final Peer peer, final PcRpt message) {
        for (var report : message.reports()) {
            final var error = Metrics.unsupportedObjective(report.attributes());
            if (error.isPresent()) {
                refuse(router, peer, message.reports(), error.orElseThrow());
                return false;
            }
        }
        return true;
    }

    static boolean admit(final Router router, final Peer peer, final Report report) {
        final var exchange = peer.exchanges.withSrpId(report.srpId());
        if (exchange != null && !exchange.setupType().equals(report.setupType())) {
            // RFC 8408 section 5
            peer.close(PcErr.ofSrps(PcepError.MISMATCHED_SETUP_TYPE, srps(List.of(report))),
                "a report has another path setup type than the request that it answers");
            return false;
        } else if (!report.lsp().create() && report.lsp().tlv(SpeakerEntityIdTlv.class).isPresent()) {
            // RFC 8281 section 5.3.2
            peer.session.send(PcErr.ofSrps(PcepError.SPEAKER_ID_NOT_ALLOWED, srps(List.of(report)), report.lsp()));
            return false;
        } else if (router.reportedCount() >= PceLimits.LSPS_PER_ROUTER
                && router.withPlspId(report.lsp().plspId()) == null) {
            // RFC 8231 section 6.1
            peer.close(PcNtf.of(NotificationObject.RESOURCE_LIMIT_EXCEEDED),
                "the router has more than " + PceLimits.LSPS_PER_ROUTER + " LSPs");
            return false;
        }
        return true;
    }

    /** Returns an LSP's wishes, less an association that contradicts its group (RFC 8800 section 5.1). */
    static List<Asked> admitAssociation(final Lsp lsp, final Groups groups, final List<Asked> wishes) {
        for (var wish : wishes) {
            if (wish.object() instanceof AssociationObject association && !groups.admits(association, lsp)) {
                Reports.refuse(lsp, PcepError.ASSOCIATION_MISMATCH);
                return wishes.stream().filter(other -> other != wish).toList();
            }
        }
        return wishes;
    }

    static void refuse(final Router router, final Peer peer, final List<Report> reports, final PcepError error) {
        peer.session.send(PcErr.ofSrps(error, srps(reports)));
        refused(router, peer, srps(reports), reports.stream().map(Report::lsp).toList(), error.name());
    }

    /** A report that was refused is no answer to a request, and spoils a synchronisation (RFC 8231 section 5.6). */
    static void refused(final Router router, final Peer peer, final List<SrpObject> srps, final List<LspObject> lsps,
            final String cause) {
        if (!router.isReady()) {
            peer.close(PcErr.of(PcepError.REPORT_NOT_PROCESSED, lsps.stream().limit(1)
                .map(lsp -> LspObject.of(lsp.plspId())).toArray(PcepObject[]::new)),
                "a report was refused during synchronisation: " + cause);
        }
        for (var srp : srps) {
            final var exchange = peer.exchanges.withSrpId(srp.srpId());
            if (exchange != null) {
                exchange.response().complete(new Response.Unanswered("the router's answer was not valid: " + cause));
            }
        }
    }

    private static List<SrpObject> srps(final List<Report> reports) {
        return reports.stream().flatMap(report -> Stream.ofNullable(report.srp())).map(SrpObject::forReply).toList();
    }
}
