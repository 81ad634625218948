package org.leeway.pcep.pce.internal;

import static java.util.Objects.requireNonNull;

import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.tlv.LspIdentifiersTlv;

/** Make-before-break: for a while a router reports two instances, told apart by LSP-ID, under one PLSP-ID. */
final class Instances {
    private Instances() {
    }

    /** Enters what is reported of an instance. Returns false for one that has been replaced, which is no news. */
    static boolean enter(final Lsp lsp, final Reported now) {
        final var router = lsp.router;
        final var current = lsp.reported;
        if (current == null || lsp.lastEpoch != router.epoch) {
            if (current == null) {
                lsp.firstEpoch = router.epoch;
            } else {
                router.unbind(current.plspId());
            }
            router.bind(now.plspId(), lsp);
            lsp.lastEpoch = router.epoch;
            lsp.successor = null;
            lsp.retiredLspId = 0;
            lsp.reported = now;
        } else if (now.lspId() == current.lspId()) {
            lsp.reported = now;
        } else if (now.lspId() != 0 && now.lspId() == lsp.retiredLspId) {
            return false;
        } else if (now.lspId() != 0 && current.lspId() != 0 && current.isWorking() && !now.isWorking()) {
            lsp.successor = now;
        } else {
            lsp.retiredLspId = now.lspId() == 0 ? 0 : current.lspId();
            lsp.successor = null;
            lsp.reported = now;
        }
        return true;
    }

    /** Removes the instance that a report names. Returns whether another is left (RFC 8231 section 7.3). */
    static boolean remove(final Lsp lsp, final Report report) {
        final var current = requireNonNull(lsp.reported);
        final var successor = lsp.successor;
        final int lspId = report.lsp().identifiers().map(LspIdentifiersTlv::lspId).orElse(0);
        final var srp = report.srp();
        if (lspId == 0 || current.lspId() == 0 || srp != null && srp.remove()
                || lspId == current.lspId() && successor == null) {
            return false;
        }
        if (lspId == current.lspId()) {
            lsp.reported = successor;
            lsp.successor = null;
        } else if (successor != null && lspId == successor.lspId()) {
            lsp.successor = null;
        } else if (lspId == lsp.retiredLspId) {
            lsp.retiredLspId = 0;
        }
        return true;
    }
}
