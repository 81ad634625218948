package org.leeway.pcep.shell;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.leeway.pcep.shell.client.Store;
import org.leeway.pcep.shell.client.Typed;
import org.leeway.pcep.shell.client.UnansweredException;
import org.leeway.pcep.shell.completion.LspNames;
import org.leeway.pcep.shell.completion.RouterNames;
import org.leeway.pcep.shell.view.Explanation;
import org.leeway.pcep.shell.view.Screen;

/** {@code pcep:explain}. */
@Service
@Command(scope = PcepCommand.SCOPE, name = "explain",
    description = "Shows what an LSP asked for beside what it has, what blocks it, and Leeway's last decisions.")
public final class ExplainCommand extends PcepCommand {
    @Argument(name = "router", required = true, description = ROUTER)
    @Completion(RouterNames.class)
    String router = "";

    @Argument(index = 1, name = "lsp", required = true, description = "The name of the LSP, or else its PLSP-ID")
    @Completion(LspNames.class)
    String name = "";

    @Override
    void run(final Screen screen) throws UnansweredException, InterruptedException {
        final var nodes = store().nodes();
        final var pcc = nodes.address(router);
        final var state = store().router(pcc);
        final var view = new Explanation(screen, nodes);
        final var named = state.flatMap(it -> Store.lsp(it, name));
        final var key = Typed.name(name);
        final var fate = store().fate(pcc, key);
        if (named.isEmpty() && fate.isPresent()) {
            view.of(fate.orElseThrow(), store().intent(pcc, key));
            return;
        }
        final var lsp = named.or(() -> state.stream().flatMap(it -> it.nonnullLsp().values().stream())
                .filter(it -> name.equals(it.getPlspId().getValue().toString())).findAny())
            .orElseThrow(() -> new IllegalArgumentException(nodes.describe(pcc) + " has no LSP '" + name + "'"));
        view.of(state.orElseThrow(), lsp, fate);
    }
}
