package org.leeway.pcep.mdsal.model;

import java.net.InetAddress;
import java.util.List;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.mdsal.tree.Builder;
import org.leeway.pcep.mdsal.tree.Paths;
import org.leeway.pcep.mdsal.tree.Values;
import org.leeway.pcep.pce.state.Decision;
import org.leeway.pcep.pce.state.LspState;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;

/** The entries of {@code pcep-state/pcc/lsp}. */
public final class LspNodes {
    private final Shared<List<Requirement>, ContainerNode> constraints = new Shared<>(ConstraintNodes::inForce);
    private final Shared<InetAddress, String> addresses = new Shared<>(Values::address);
    private final OutcomeNodes outcomes;

    public LspNodes(final OutcomeNodes outcomes) {
        this.outcomes = outcomes;
    }

    public MapEntryNode entry(final LspState lsp) {
        final var entry = Builder.entry(Paths.lspId(lsp.plspId()))
            .leaf("name", Values.text(lsp.name()))
            .leaf("operational-status", lsp.status() == OperationalStatus.RESERVED ? "unknown" : lsp.status())
            .leaf("delegated", lsp.delegated())
            .unlessDefault("initiated", lsp.initiated(), false)
            .unlessDefault("held-down", lsp.heldDown(), false)
            .optional("source", lsp.source().map(addresses::of))
            .optional("destination", lsp.destination().map(addresses::of))
            .optional("path-setup-type", lsp.setupType())
            .optional("color", lsp.color(), Uint32::valueOf)
            .optional("binding-sid", lsp.bindingSid(), Uint32::valueOf)
            .list("decision", lsp.decisions(), LspNodes::decision);
        if (!lsp.constraints().isEmpty()) {
            entry.child(constraints.of(lsp.constraints()));
        }
        return OutcomeNodes.refusal(outcomes.outcome(entry, lsp.outcome()), lsp.outcome().objection()).build();
    }

    private static MapEntryNode decision(final Decision decision) {
        return Builder.entry("decision", "sequence", Uint32.fromIntBits((int) decision.sequence()))
            .leaf("time", Values.time(decision.time()))
            .leaf("action", decision.action())
            .leaf("cause", Values.text(decision.cause()))
            .build();
    }
}
