package org.leeway.pcep.shell.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leeway.pcep.shell.client.Nodes;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddressNoZone;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintKind;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Hops;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Miss;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.PcepState;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.Intent;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.Pcc;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.pcc.Lsp;

/** The first LSPs that pass a filter, by router and PLSP-ID; then the intents that have no LSP; and a count of all. */
public final class LspTable {
    private static final int MAX_CELL = 48;

    private final List<List<String>> rows = new ArrayList<>();
    private final Nodes nodes;
    private final LspFilter filter;
    private final int limit;
    private final Queue<Pcc> routers;
    private final List<Intent> intents;
    private long matches;

    /** Takes what it needs of the state, and lets go of each router once it has been read. */
    public LspTable(final PcepState state, final Nodes nodes, final LspFilter filter, final int limit) {
        this.nodes = nodes;
        this.filter = filter;
        this.limit = limit;
        routers = state.nonnullPcc().values().stream().filter(router -> filter.admits(router.getAddress()))
            .sorted(Comparator.comparing(Pcc::getAddress, Cells.BY_ADDRESS))
            .collect(Collectors.toCollection(ArrayDeque::new));
        intents = state.nonnullIntent().values().stream().filter(it -> it.getPlspId() == null && filter.admits(it))
            .toList();
    }

    public void print(final Screen screen) {
        while (!routers.isEmpty()) {
            final var router = routers.remove();
            add(router.nonnullLsp().values().stream().filter(lsp -> filter.admits(router, lsp)).toList(),
                Comparator.comparing(lsp -> lsp.getPlspId().getValue()), lsp -> row(router, lsp));
        }
        add(intents, Comparator.comparing((Intent it) -> it.getName().getValue()), this::row);
        if (!rows.isEmpty()) {
            screen.table(List.of("Router", "ID", "Name", "To", "Status", "Misses", "Path"), rows);
        }
        screen.note(Cells.count(matches, "LSP")
            + (matches > limit ? ", of which the first " + limit + " are shown; filter, or raise --limit" : ""));
    }

    static Stream<String> status(final Pcc router, final Lsp lsp) {
        return Stream.of(Cells.of(lsp.getOperationalStatus(), Lsp.OperationalStatus::getName),
            Cells.when(lsp.getHeldDown(), "held-down"), Cells.when(!lsp.nonnullRelaxed().isEmpty(), "relaxed"),
            Cells.when(!lsp.nonnullViolating().isEmpty(), "violating"), Cells.when(lsp.getDelegated(), "delegated"),
            Cells.when(lsp.getInitiated(), "initiated"), Cells.when(router.getStale(), "stale"));
    }

    private <T> void add(final List<T> found, final Comparator<T> order, final Function<T, List<String>> row) {
        matches += found.size();
        if (rows.size() < limit) {
            found.stream().sorted(order).limit(limit - rows.size()).map(row).forEach(rows::add);
        }
    }

    private List<String> row(final Pcc router, final Lsp lsp) {
        final var misses = Stream.<Miss>concat(lsp.nonnullRelaxed().values().stream(),
            lsp.nonnullViolating().values().stream()).map(Miss::getKind).sorted().map(ConstraintKind::getName);
        return List.of(node(router.getAddress()), Cells.of(lsp.getPlspId().getValue()), Cells.of(lsp.getName()),
            Cells.of(lsp.getDestination(), this::node), Cells.list(status(router, lsp)), Cells.list(misses),
            cut(Cells.of(lsp.getPath(), Hops::getValue)));
    }

    private List<String> row(final Intent intent) {
        return List.of(node(intent.getPcc()), "", intent.getName().getValue(), "", Answers.status(intent), "", "");
    }

    private String node(final IpAddressNoZone address) {
        return nodes.name(address).orElseGet(address::stringValue);
    }

    private static String cut(final String path) {
        return path.length() <= MAX_CELL ? path : path.substring(0, path.lastIndexOf(' ', MAX_CELL) + 1) + "...";
    }
}
