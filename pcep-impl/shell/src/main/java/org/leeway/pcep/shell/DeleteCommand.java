package org.leeway.pcep.shell;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.CommandException;
import org.leeway.pcep.shell.client.Typed;
import org.leeway.pcep.shell.client.UnansweredException;
import org.leeway.pcep.shell.completion.LspNames;
import org.leeway.pcep.shell.completion.RouterNames;
import org.leeway.pcep.shell.view.Answers;
import org.leeway.pcep.shell.view.Screen;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.DeleteLsp;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.DeleteLspInputBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.DeleteLspOutput;

/** {@code pcep:delete}. */
@Service
@Command(scope = PcepCommand.SCOPE, name = "delete",
    description = "Deletes an LSP that Leeway created, and its intent.")
public final class DeleteCommand extends PcepCommand {
    @Argument(name = "router", required = true, description = ROUTER)
    @Completion(RouterNames.class)
    String router = "";

    @Argument(index = 1, name = "lsp", required = true, description = "The name of the LSP")
    @Completion(LspNames.class)
    String name = "";

    @Override
    void run(final Screen screen) throws CommandException, UnansweredException, InterruptedException {
        final var answer = calls().invoke(DeleteLsp.class,
            new DeleteLspInputBuilder().setPcc(store().nodes().address(router)).setName(Typed.name(name)).build());
        Answers.deletion(screen, answer);
        if (answer.getStatus() == DeleteLspOutput.Status.Rejected) {
            throw new CommandException("the LSP was not deleted");
        }
    }
}
