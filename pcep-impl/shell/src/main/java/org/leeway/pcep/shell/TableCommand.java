package org.leeway.pcep.shell;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.shell.completion.RouterNames;

/** A command that prints a table for all routers, or for one. */
public abstract class TableCommand extends PcepCommand {
    @Argument(name = "router", description = ROUTER)
    @Completion(RouterNames.class)
    @Nullable String router;

    @Option(name = "--no-format", description = "Only the rows, with tabs between their cells")
    boolean plain;

    @Override
    final boolean formatted() {
        return !plain;
    }
}
