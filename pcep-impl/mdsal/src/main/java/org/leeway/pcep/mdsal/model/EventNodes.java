package org.leeway.pcep.mdsal.model;

import java.net.InetAddress;
import org.leeway.pcep.mdsal.tree.Builder;
import org.leeway.pcep.mdsal.tree.Values;
import org.leeway.pcep.pce.state.LspState;
import org.leeway.pcep.pce.state.PceEvent;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;

/** The bodies of the notifications. */
public final class EventNodes {
    private final OutcomeNodes outcomes;

    public EventNodes(final OutcomeNodes outcomes) {
        this.outcomes = outcomes;
    }

    public ContainerNode body(final PceEvent event) {
        final Builder<ContainerNode> body;
        if (event instanceof PceEvent.SessionUp up) {
            body = about("session-up", up.pcc())
                .child(SessionNodes.capabilities("negotiated", up.negotiation().negotiated()));
        } else if (event instanceof PceEvent.SessionDown down) {
            body = about("session-down", down.pcc()).leaf("reason", Values.text(down.reason()));
        } else if (event instanceof PceEvent.LspRelaxed relaxed) {
            body = aboutLsp("lsp-relaxed", relaxed.pcc(), relaxed.lsp());
        } else if (event instanceof PceEvent.LspRestored restored) {
            body = aboutLsp("lsp-restored", restored.pcc(), restored.lsp()).leafList("restored", restored.restored());
        } else if (event instanceof PceEvent.LspHeldDown held) {
            body = aboutLsp("lsp-held-down", held.pcc(), held.lsp());
        } else if (event instanceof PceEvent.LspUp up) {
            body = aboutLsp("lsp-up", up.pcc(), up.lsp());
        } else {
            throw new IllegalArgumentException("no notification for " + event);
        }
        return body.build();
    }

    private Builder<ContainerNode> aboutLsp(final String name, final InetAddress pcc, final LspState lsp) {
        return outcomes.outcome(about(name, pcc), lsp.outcome())
            .leaf("name", Values.text(lsp.name()))
            .leaf("plsp-id", Uint32.valueOf(lsp.plspId()));
    }

    private static Builder<ContainerNode> about(final String name, final InetAddress pcc) {
        return Builder.container(name).leaf("pcc", pcc);
    }
}
