package org.leeway.pcep.session;

import java.util.List;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.message.Update;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.tlv.PathSetupType;

/** Ordinary messages for tests. */
final class Traffic {
    private static final Ero PATH = Ero.ofLabels(16010, 16020, 16030);

    private Traffic() {
    }

    static PcRpt report(int plspId) {
        return PcRpt.of(Report.of(SrpObject.of(0, PathSetupType.SR_MPLS),
            LspObject.of(plspId).withSync(true).withName("lsp-" + plspId), PATH,
            List.of(BandwidthObject.requested(1e6f), MetricObject.atMost(MetricType.DELAY, 5000))));
    }

    static PcUpd update(int id) {
        return PcUpd.of(Update.of(SrpObject.of(id, PathSetupType.SR_MPLS), LspObject.of(1), PATH, List.of()));
    }
}
