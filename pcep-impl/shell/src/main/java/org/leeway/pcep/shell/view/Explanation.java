package org.leeway.pcep.shell.view;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.leeway.pcep.shell.client.Nodes;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspRequest;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.PathSetupType;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.Intent;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.Pcc;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.pcc.Lsp;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.pcc.lsp.Decision;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Label;

/** All that is known of one LSP, and why it is so. */
public record Explanation(Screen screen, Nodes nodes) {
    /** Explains an LSP that a router has. */
    public void of(final Pcc router, final Lsp lsp, final Optional<Intent> intent) {
        screen.field("LSP", Cells.list(Cells.of(lsp.getName()), "PLSP-ID " + lsp.getPlspId().getValue(),
            Cells.of(lsp.getPathSetupType(), PathSetupType::getName), Cells.labelled("color", Cells.of(lsp.getColor())),
            Cells.labelled("binding SID", Cells.of(lsp.getBindingSid(), Label::getValue))));
        screen.field("Router", nodes.describe(router.getAddress()));
        screen.field("From", Cells.of(lsp.getSource(), nodes::describe));
        screen.field("To", Cells.of(lsp.getDestination(), nodes::describe));
        screen.field("Status", Cells.list(LspTable.status(router, lsp)));
        Answers.outcome(screen, lsp);
        Answers.refusal(screen, lsp);
        intent.ifPresent(fate -> screen.field("Intent", Cells.list(Answers.status(fate),
            Objects.equals(fate.getReason(), lsp.getReason()) ? "" : Cells.of(fate.getReason()))));
        ConstraintTable.print(screen, lsp.getConstraints(), lsp);
        screen.section(List.of("Time", "Decision", "Cause"), lsp.nonnullDecision().values().stream()
            .sorted(Comparator.comparing(Decision::getSequence))
            .map(it -> List.of(Cells.time(it.getTime()), it.getAction().getName(), Cells.of(it.getCause()))).toList());
    }

    /** Explains an intent that has no LSP. */
    public void of(final Intent intent, final Optional<LspRequest> request) {
        screen.field("Intent", intent.getName().getValue() + ", which has no LSP");
        screen.field("Router", nodes.describe(intent.getPcc()));
        screen.field("To", request.map(LspRequest::getDestination).map(nodes::describe).orElse(""));
        Answers.lsp(screen, request.map(LspRequest::getConstraints).orElse(null), intent);
    }
}
