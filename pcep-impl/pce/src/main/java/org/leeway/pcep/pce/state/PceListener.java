package org.leeway.pcep.pce.state;

import java.net.InetAddress;
import org.leeway.pcep.pce.request.LspKey;

/**
 * Hears of every change of the PCE's state, in order, on the PCE's own thread: it must not block. The changes that a
 * request causes come before its answer, and before the events that they lead to.
 */
public interface PceListener {
    /** A router is new, or its session has changed. Its LSPs stay. */
    void pccChanged(PccState pcc);

    /** A router is forgotten, with its LSPs. */
    void pccRemoved(InetAddress pcc);

    void lspChanged(InetAddress pcc, LspState lsp);

    void lspRemoved(InetAddress pcc, int plspId);

    void intentChanged(LspKey key, IntentState intent);

    void intentRemoved(LspKey key);

    void event(PceEvent event);
}
