package org.leeway.pcep.shell.view;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ComputePathOutput;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintKind;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.DeleteLspOutput;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Hops;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspAnswer;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspStatus;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Outcome;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.PlspId;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Refusal;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.Constraints;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.Intent;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Name;

/** What became of a request. */
public final class Answers {
    private Answers() {
    }

    public static void path(final Screen screen, final Constraints asked, final ComputePathOutput answer) {
        screen.field("Status", answer.getStatus().getName());
        outcome(screen, answer);
        ConstraintTable.print(screen, asked, answer);
    }

    public static void lsp(final Screen screen, final @Nullable Constraints asked, final LspAnswer answer) {
        screen.field("Status", status(answer));
        screen.field("PLSP-ID", Cells.of(answer.getPlspId(), PlspId::getValue));
        outcome(screen, answer);
        refusal(screen, answer);
        // After a failure, no path has met what was asked.
        ConstraintTable.print(screen, failed(answer) && answer.getPath() != null ? null : asked, answer);
    }

    public static void deletion(final Screen screen, final DeleteLspOutput answer) {
        screen.field("Status", answer.getStatus().getName());
        screen.field("Reason", answer.getReason());
        refusal(screen, answer);
    }

    /** Tells whether a request has left things as they were. */
    public static boolean failed(final LspAnswer answer) {
        return answer.getStatus() == LspStatus.NoPath || answer.getStatus() == LspStatus.Rejected;
    }

    static String status(final LspAnswer answer) {
        return Cells.list(Cells.of(answer.getStatus(), LspStatus::getName),
            Cells.when(answer instanceof Intent intent && Cells.is(intent.getWaiting()), "waiting"));
    }

    static void outcome(final Screen screen, final Outcome outcome) {
        screen.field("Path", Cells.of(outcome.getPath(), Hops::getValue));
        screen.field("Links", Cells.list(Cells.stream(outcome.getLink()).map(Name::getValue)));
        screen.field("Metrics", Cells.list(Stream.of(ConstraintKind.values())
            .map(kind -> Cells.labelled(kind.getName(), ConstraintTable.measured(kind, outcome)))));
        screen.field("Reason", outcome.getReason());
        screen.field("Unproven", Cells.when(Boolean.FALSE.equals(outcome.getProven()),
            "the search ran out of its work budget, so a better answer may exist"));
    }

    static void refusal(final Screen screen, final Refusal refusal) {
        screen.field("PCEP error",
            Cells.of(refusal.getError(), it -> it.getType() + "/" + it.getValue() + " (" + it.getName() + ")"));
        screen.field("LSP error", Cells.of(refusal.getLspError(), it -> it.getCode() + " (" + it.getName() + ")"));
    }
}
