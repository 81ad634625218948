package org.leeway.pcep.pcc;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.Negotiation;

/** What happens in a PCC. Calls come on its scheduler, and must neither block nor call back into it. */
public interface PccListener {
    PccListener NONE = new PccListener() { };

    /** A session is up, and synchronization begins. */
    default void onSessionUp(Negotiation negotiation) {
        // Of no interest by default.
    }

    /** The last of so many LSPs, and the marker that follows them, have been sent. */
    default void onSynchronized(int lsps) {
        // Of no interest by default.
    }

    /** A session has ended, or an attempt at one has failed. */
    default void onSessionDown(DownReason reason) {
        // Of no interest by default.
    }

    /** An LSP has changed. It is null before its creation and after its removal. */
    default void onLspChanged(@Nullable Lsp before, @Nullable Lsp after) {
        // Of no interest by default.
    }

    /** An update was declined, and the LSP is as it was. The cause is safe to print. */
    default void onDeclined(Lsp lsp, LspErrorCodeTlv code, String cause) {
        // Of no interest by default.
    }

    /** The PCE was sent a PCErr. The cause is safe to print. */
    default void onErrorSent(List<PcepError> errors, String cause) {
        // Of no interest by default.
    }

    /** The PCE has sent a PCErr. */
    default void onErrorReceived(List<PcepError> errors) {
        // Of no interest by default.
    }
}
