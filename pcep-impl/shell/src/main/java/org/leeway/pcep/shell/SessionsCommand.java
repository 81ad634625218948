package org.leeway.pcep.shell;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.leeway.pcep.shell.client.UnansweredException;
import org.leeway.pcep.shell.view.Screen;
import org.leeway.pcep.shell.view.Sessions;

/** {@code pcep:sessions}. */
@Service
@Command(scope = PcepCommand.SCOPE, name = "sessions",
    description = "Lists the routers, or shows one router's capabilities and counters.")
public final class SessionsCommand extends TableCommand {
    @Override
    void run(final Screen screen) throws UnansweredException, InterruptedException {
        final var nodes = store().nodes();
        final var view = new Sessions(screen, nodes);
        if (router == null) {
            view.all(store().state());
        } else {
            final var pcc = nodes.address(router);
            view.one(store().router(pcc).orElseThrow(() ->
                new IllegalArgumentException("no router has connected from " + nodes.describe(pcc))));
        }
    }
}
