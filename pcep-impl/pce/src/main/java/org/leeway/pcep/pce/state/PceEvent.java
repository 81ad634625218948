package org.leeway.pcep.pce.state;

import java.net.InetAddress;
import java.util.Set;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.session.Negotiation;

/** Something that apps want to hear of. */
public sealed interface PceEvent {
    /** A router has connected. */
    record SessionUp(InetAddress pcc, Negotiation negotiation) implements PceEvent {
    }

    /** A router's session has ended. */
    record SessionDown(InetAddress pcc, String reason) implements PceEvent {
    }

    /** An LSP has given up a constraint. */
    record LspRelaxed(InetAddress pcc, LspState lsp) implements PceEvent {
    }

    /** An LSP meets constraints again that it had given up. */
    record LspRestored(InetAddress pcc, LspState lsp, Set<ConstraintKind> restored) implements PceEvent {
    }

    /** A router keeps an LSP down for a failure that the request accepted. */
    record LspHeldDown(InetAddress pcc, LspState lsp) implements PceEvent {
    }

    /** An LSP has come up. */
    record LspUp(InetAddress pcc, LspState lsp) implements PceEvent {
    }
}
