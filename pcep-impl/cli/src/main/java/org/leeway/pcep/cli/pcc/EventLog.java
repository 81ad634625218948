package org.leeway.pcep.cli.pcc;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.pcc.Lsp;
import org.leeway.pcep.pcc.PccListener;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.Negotiation;

/** Prints what happens in the routers, a line each, and no more than a terminal can take. */
final class EventLog {
    static final int MAX_LINES_PER_SECOND = 100;

    private final PrintWriter out;
    private final boolean lspEvents;
    private long windowStart = System.nanoTime();
    private long inWindow;
    private volatile boolean started;

    EventLog(PrintWriter out, boolean lspEvents) {
        this.out = out;
        this.lspEvents = lspEvents;
    }

    /** Starts to print. The LSPs that the routers were given before are no news. */
    void start() {
        started = true;
    }

    PccListener listenerFor(InetAddress router) {
        return new RouterEvents(Addresses.text(router) + " ");
    }

    private synchronized void print(String line) {
        long now = System.nanoTime();
        if (now - windowStart >= TimeUnit.SECONDS.toNanos(1)) {
            windowStart = now;
            inWindow = 0;
        }
        inWindow++;
        if (inWindow <= MAX_LINES_PER_SECOND + 1) {
            out.println(inWindow <= MAX_LINES_PER_SECOND ? line : "(more events in this second are not shown)");
            out.flush();
        }
    }

    private final class RouterEvents implements PccListener {
        private final String prefix;
        private String lastFailure = "";

        RouterEvents(String prefix) {
            this.prefix = prefix;
        }

        @Override
        public void onSessionUp(Negotiation negotiation) {
            lastFailure = "";
            print(prefix + "session up: " + Descriptions.summary(negotiation.negotiated()));
        }

        @Override
        public void onSynchronized(int lsps) {
            print(prefix + "synchronized " + lsps + (lsps == 1 ? " LSP" : " LSPs"));
        }

        // A PCE that stays away is said once, not at each attempt.
        @Override
        public void onSessionDown(DownReason reason) {
            if (!reason.toString().equals(lastFailure)) {
                lastFailure = reason.toString();
                print(prefix + "no session: " + reason);
            }
        }

        @Override
        public void onLspChanged(@Nullable Lsp before, @Nullable Lsp after) {
            if (!started || !lspEvents) {
                return;
            }
            if (after == null) {
                print(about(requireNonNull(before)) + "removed");
                return;
            }
            var state = Descriptions.state(after);
            if (before == null || !state.equals(Descriptions.state(before))) {
                print(about(after) + (before == null ? "created, " : "") + state);
            }
        }

        @Override
        public void onDeclined(Lsp lsp, LspErrorCodeTlv code, String cause) {
            print(about(lsp) + "declined an update with code " + code.code() + " (" + code.name() + "): " + cause);
        }

        @Override
        public void onErrorSent(List<PcepError> errors, String cause) {
            errors.forEach(error -> print(prefix + "sent error " + error + ": " + cause));
        }

        @Override
        public void onErrorReceived(List<PcepError> errors) {
            errors.forEach(error -> print(prefix + "received error " + error));
        }

        private String about(Lsp lsp) {
            return prefix + Printable.of(lsp.name()) + ": ";
        }
    }
}
