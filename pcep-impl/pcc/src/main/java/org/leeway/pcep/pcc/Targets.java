package org.leeway.pcep.pcc;

import org.leeway.pcep.api.Printable;
import org.leeway.pcep.api.message.LspEntry;
import org.leeway.pcep.api.object.PcepError;

/** Finds the LSP that a request names, or the error that says why it may not (RFC 8231 section 8.5). */
final class Targets {
    private Targets() {
    }

    static Lsp existing(Edit edit, LspEntry request) throws RefusedException {
        int plspId = request.lsp().plspId();
        return edit.table().get(plspId)
            .orElseThrow(() -> new RefusedException(PcepError.UNKNOWN_PLSP_ID, "no LSP has PLSP-ID " + plspId));
    }

    static Lsp delegated(Edit edit, LspEntry request) throws RefusedException {
        var lsp = existing(edit, request);
        if (!lsp.delegated()) {
            throw refusal(PcepError.LSP_NOT_DELEGATED, lsp, "is not delegated");
        }
        return lsp;
    }

    static void requireInitiated(Lsp lsp) throws RefusedException {
        if (!lsp.initiated()) {
            throw refusal(PcepError.LSP_NOT_PCE_INITIATED, lsp, "was not created by a PCE");
        }
    }

    /** An answer must have its request's setup type (RFC 8408 section 5), and an LSP keeps the one that it has. */
    static void requireSetupType(Lsp lsp, LspEntry request) throws RefusedException {
        if (lsp.setupType() != request.setupType()) {
            throw refusal(PcepError.MISMATCHED_SETUP_TYPE, lsp, "is set up by " + lsp.setupType());
        }
    }

    static RefusedException refusal(PcepError error, Lsp lsp, String predicate) {
        return new RefusedException(error, "LSP " + Printable.of(lsp.name()) + " " + predicate);
    }
}
