package org.leeway.pcep.mdsal.state;

import java.net.InetAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.leeway.pcep.mdsal.model.LspNodes;
import org.leeway.pcep.mdsal.model.SessionNodes;
import org.leeway.pcep.mdsal.tree.Builder;
import org.leeway.pcep.mdsal.tree.Paths;
import org.leeway.pcep.mdsal.tree.YangModule;
import org.leeway.pcep.pce.state.LspState;
import org.leeway.pcep.pce.state.PccState;
import org.leeway.pcep.session.Counters;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One entry of {@code pcep-state/pcc} as it has been written. Its LSP nodes are those that the datastore holds. */
final class RouterTree {
    private static final Logger LOG = LoggerFactory.getLogger(RouterTree.class);

    private final Map<NodeIdentifierWithPredicates, MapEntryNode> lsps = new HashMap<>();
    private final YangInstanceIdentifier path;
    private final LspNodes nodes;
    private final Batches batches;

    private PccState state;
    private boolean synchronised;
    private Optional<Counters> counters = Optional.empty();

    RouterTree(final InetAddress address, final LspNodes nodes, final Batches batches) {
        this.nodes = nodes;
        this.batches = batches;
        path = Paths.pcc(address);
        state = new PccState(address, false, Optional.empty());
        batches.put(path, node());
    }

    /** Writes changes in an order in which {@code synchronized} is never true before the LSPs can be read. */
    void apply(final Round.Router changes) {
        changes.state.filter(next -> !synchronised || !isSynchronised(next) || !sameSession(next))
            .ifPresent(next -> write(next, next.stale() || state.stale(), false));
        changes.lsps.forEach((plspId, lsp) -> lsp.ifPresentOrElse(this::put, () -> remove(plspId)));
        changes.state.ifPresent(next -> write(next, next.stale(), isSynchronised(next)));
    }

    void refreshCounters() {
        final var current = state.connected().map(connected -> connected.session().counters());
        if (!current.equals(counters)) {
            counters = current;
            batches.put(Paths.statistics(path), SessionNodes.statistics(current.orElseThrow()));
        }
    }

    void delete() {
        batches.delete(path);
    }

    MapEntryNode node() {
        final var entry = Builder.entry(Paths.pccId(state.address()))
            .leaf("stale", state.stale())
            .list("lsp", lsps.values(), lsp -> lsp);
        session().ifPresent(entry::child);
        return entry.build();
    }

    private void write(final PccState next, final boolean stale, final boolean complete) {
        state = next;
        synchronised = complete;
        counters = next.connected().map(connected -> connected.session().counters());
        final var session = session();
        batches.add(tx -> {
            tx.put(Batches.STORE, Paths.stale(path), ImmutableNodes.leafNode(YangModule.PCEP.id("stale"), stale));
            session.ifPresentOrElse(node -> tx.put(Batches.STORE, Paths.session(path), node),
                () -> tx.delete(Batches.STORE, Paths.session(path)));
        });
    }

    private Optional<ContainerNode> session() {
        return state.connected()
            .map(connected -> SessionNodes.session(connected, synchronised, counters.orElseThrow()));
    }

    private boolean sameSession(final PccState next) {
        return next.connected().map(PccState.Connected::session)
            .equals(state.connected().map(PccState.Connected::session));
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void put(final LspState lsp) {
        final MapEntryNode entry;
        try {
            entry = nodes.entry(lsp);
        } catch (RuntimeException e) {
            LOG.error("LSP {} of {} does not fit the model, and is not shown", lsp.plspId(), state.address(), e);
            return;
        }
        lsps.put(entry.name(), entry);
        batches.put(Paths.lsp(path, entry.name()), entry);
    }

    private void remove(final int plspId) {
        final var id = Paths.lspId(plspId);
        if (lsps.remove(id) != null) {
            batches.delete(Paths.lsp(path, id));
        }
    }

    private static boolean isSynchronised(final PccState pcc) {
        return pcc.connected().filter(PccState.Connected::synchronised).isPresent();
    }
}
