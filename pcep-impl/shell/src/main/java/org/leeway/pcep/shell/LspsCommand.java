package org.leeway.pcep.shell;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.shell.client.Typed;
import org.leeway.pcep.shell.client.UnansweredException;
import org.leeway.pcep.shell.completion.LinkNames;
import org.leeway.pcep.shell.completion.NodeNames;
import org.leeway.pcep.shell.completion.StatusWords;
import org.leeway.pcep.shell.view.LspFilter;
import org.leeway.pcep.shell.view.LspTable;
import org.leeway.pcep.shell.view.Screen;

/** {@code pcep:lsps}. */
@Service
@Command(scope = PcepCommand.SCOPE, name = "lsps", description = "Lists the LSPs, and the intents that have none.")
public final class LspsCommand extends TableCommand {
    private static final int MAX_ROWS = 10_000;

    @Option(name = "--name", description = "Only those whose name contains this, in any case")
    @Nullable String name;

    @Option(name = "--to", description = "Only those that end at this node")
    @Completion(NodeNames.class)
    @Nullable String destination;

    @Option(name = "--link", description = "Only those whose path has this link")
    @Completion(LinkNames.class)
    @Nullable String link;

    @Option(name = "--status", multiValued = true,
        description = "Only those with this word in their status, such as relaxed, violating or down; repeatable")
    @Completion(StatusWords.class)
    @Nullable List<String> status;

    @Option(name = "--limit", description = "The most rows to show, up to " + MAX_ROWS)
    String limit = "100";

    @Override
    void run(final Screen screen) throws UnansweredException, InterruptedException {
        final var nodes = store().nodes();
        final var filter = new LspFilter(Optional.ofNullable(router).map(nodes::address),
            Typed.option("--to", destination, nodes::address), requireNonNullElse(name, ""),
            Typed.option("--link", link, Typed::name),
            Typed.each("--status", status, word -> Typed.oneOf(LspFilter.STATUS_WORDS, word)));
        final int rows = Typed.option("--limit", limit, text -> (int) Typed.number(text, 1, MAX_ROWS)).orElseThrow();
        new LspTable(store().state(), nodes, filter, rows).print(screen);
    }
}
