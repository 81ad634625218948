package org.leeway.pcep.probe;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.LeafSetNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapNode;

/** The benchmark's routers in the operational datastore, read as any app would. */
final class State {
    private final DOMDataBroker broker;
    private final Model pcep;

    State(final DOMDataBroker broker, final Model pcep) {
        this.broker = broker;
        this.pcep = pcep;
    }

    /** Returns the entries of the routers that are synchronised, by their addresses. */
    Map<String, MapEntryNode> routers() throws IOException {
        final var routers = new HashMap<String, MapEntryNode>();
        try (var tx = broker.newReadOnlyTransaction()) {
            final var state = (DataContainerNode) Waits.get(tx.read(LogicalDatastoreType.OPERATIONAL,
                YangInstanceIdentifier.of(pcep.id("pcep-state")))).orElseThrow();
            for (var pcc : pcep.entries(state, "pcc")) {
                final var address = pcc.name().values().iterator().next().toString();
                if (address.startsWith(ProbeMXBean.ROUTERS)
                        && pcc.childByArg(pcep.id("session")) instanceof ContainerNode session
                        && pcep.has(session, "synchronized", true)) {
                    routers.put(address, pcc);
                }
            }
        }
        return routers;
    }

    Collection<MapEntryNode> lsps(final MapEntryNode pcc) {
        return pcep.entries(pcc, "lsp");
    }

    /** Finds an earlier LSP entry as it is now. */
    Optional<MapEntryNode> current(final @Nullable MapEntryNode pcc, final MapEntryNode lsp) {
        return pcc != null && pcc.childByArg(pcep.id("lsp")) instanceof MapNode lsps ? lsps.findChildByArg(lsp.name())
            : Optional.empty();
    }

    boolean isSound(final MapEntryNode lsp) {
        return pcep.has(lsp, "operational-status", "up") && uses(lsp, "")
            && lsp.childByArg(pcep.id("constraints")) instanceof ContainerNode constraints && constraints.size() == 2
            && pcep.entries(lsp, "relaxed").isEmpty() && pcep.entries(lsp, "violating").isEmpty();
    }

    boolean uses(final MapEntryNode lsp, final String linkPrefix) {
        return lsp.childByArg(pcep.id("link")) instanceof LeafSetNode<?> links
            && links.body().stream().anyMatch(link -> link.body().toString().startsWith(linkPrefix));
    }
}
