package org.leeway.pcep.session.impl;

import java.util.ArrayList;
import java.util.List;
import org.leeway.pcep.api.message.ErrorGroup;
import org.leeway.pcep.api.message.LspEntry;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.session.Refusal;

/**
 * A PCErr to send.
 *
 * @param related the objects that it shows
 * @param closes whether the session ends after it
 * @param told whether the role hears of it; not if the message is delivered all the same
 */
record Rejection(Refusal refusal, List<PcepObject> related, boolean closes, boolean told) {
    /** Rejects a whole stateful message, or one without objects. */
    static Rejection of(int messageType, List<? extends LspEntry> entries, Violation violation) {
        var srps = new ArrayList<SrpObject>();
        for (var entry : entries) {
            var srp = entry.srp();
            if (srp != null) {
                srps.add(srp);
            }
        }
        return new Rejection(new Refusal(messageType, List.of(violation.error()), srps, List.of(),
            entries.stream().map(LspEntry::lsp).toList(), violation.cause()), violation.related(), violation.closes(),
            true);
    }

    /** Rejects one request or reply. */
    static Rejection of(int messageType, RpObject rp, Violation violation) {
        return new Rejection(new Refusal(messageType, List.of(violation.error()), List.of(), List.of(rp), List.of(),
            violation.cause()), violation.related(), violation.closes(), true);
    }

    static Rejection unknownRequest(int messageType, RpObject rp) {
        return of(messageType, rp,
            new Violation(PcepError.UNKNOWN_REQUEST, "there is no request " + rp.requestId(), false, List.of()));
    }

    Rejection untold() {
        return new Rejection(refusal, related, closes, false);
    }

    PcErr pcErr() {
        return new PcErr(List.of(ErrorGroup.of(refusal.errors(), refusal.rps(), refusal.srps(), related)));
    }
}
