package org.leeway.pcep.pce;

import java.util.List;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.message.Update;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.tlv.LspIdentifiersTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.session.testing.RawPeer;

/** Reports for a scripted router to send. */
final class Script {
    private Script() {
    }

    /** Returns the LSP object of an LSP from the head to the tail that is up and delegated. */
    static LspObject lsp(final int plspId, final String name) {
        return instance(plspId, name, 0);
    }

    static LspObject instance(final int plspId, final String name, final int lspId) {
        return LspObject.of(plspId).withDelegate(true).withAdministrative(true).withOperational(OperationalStatus.UP)
            .withName(name).withTlv(LspIdentifiersTlv.of(Networks.HEAD, lspId, plspId, Networks.TAIL));
    }

    /** Returns an unsolicited report of an SR LSP. */
    static PcRpt report(final LspObject lsp, final Ero ero, final PcepObject... attributes) {
        return PcRpt.of(Report.of(SrpObject.of(0, PathSetupType.SR_MPLS), lsp, ero, List.of(attributes)));
    }

    /** Returns the report that carries out a creation. */
    static PcRpt created(final InitiateRequest.Create request, final int plspId, final OperationalStatus status) {
        return PcRpt.of(Report.of(request.srp().forReply(),
            lsp(plspId, request.lsp().name().orElseThrow()).withCreate(true).withOperational(status), request.ero(),
            request.attributes()));
    }

    /** Returns the report that carries out an update. */
    static PcRpt updated(final Update update, final LspObject lsp) {
        return PcRpt.of(Report.of(update.srp().forReply(), lsp, update.ero(), update.attributes()));
    }

    static InitiateRequest.Create creation(final RawPeer router) {
        return (InitiateRequest.Create) router.take(PcInitiate.class).requests().get(0);
    }

    static Update update(final RawPeer router) {
        return router.take(PcUpd.class).updates().get(0);
    }

    static MetricObject delay(final float microseconds, final ObjectFlags flags) {
        return MetricObject.atMost(MetricType.DELAY, microseconds).withFlags(flags);
    }
}
