package org.leeway.pcep.probe;

import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.CONFIGURATION;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.OPERATIONAL;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;

/** What the datastore can take when nothing else is done. */
final class References {
    private static final String COPIES = "127.2.";
    private static final int COMMITS_IN_FLIGHT = 8;

    private final DOMDataBroker broker;
    private final Model pcep;
    private final Model aaa;

    References(final DOMDataBroker broker, final Model pcep, final Model aaa) {
        this.broker = broker;
        this.pcep = pcep;
        this.aaa = aaa;
    }

    /** Writes finished entries on one chain, and fills the next transactions while one commits. */
    long timeCopy(final Map<String, List<MapEntryNode>> routers, final int entriesPerTransaction) throws IOException {
        final var pccs = YangInstanceIdentifier.of(pcep.id("pcep-state"), pcep.id("pcc"));
        final var copies = new HashMap<YangInstanceIdentifier, List<MapEntryNode>>();
        final var prepare = broker.newWriteOnlyTransaction();
        routers.forEach((address, lsps) -> {
            final var pcc = pcep.entry("pcc", "address", COPIES + address.substring(ProbeMXBean.ROUTERS.length()));
            prepare.put(OPERATIONAL, pccs.node(pcc.name()), pcc);
            copies.put(pccs.node(pcc.name()), lsps);
        });
        Waits.get(prepare.commit());

        final long start = System.nanoTime();
        final var commits = new ArrayDeque<Future<?>>();
        try (var chain = broker.createTransactionChain()) {
            for (var copy : copies.entrySet()) {
                final var list = copy.getKey().node(pcep.id("lsp")).toOptimized();
                for (var batch : Lists.partition(copy.getValue(), entriesPerTransaction)) {
                    final var tx = chain.newWriteOnlyTransaction();
                    batch.forEach(lsp -> tx.put(OPERATIONAL, list.node(lsp.name()), lsp));
                    commits.add(tx.commit());
                    if (commits.size() > COMMITS_IN_FLIGHT) {
                        Waits.get(commits.remove());
                    }
                }
            }
            for (var commit : commits) {
                Waits.get(commit);
            }
        }
        final long time = System.nanoTime() - start;
        delete(OPERATIONAL, copies.keySet());
        return time;
    }

    /** The list is one that nothing in the distribution validates or listens to, as Leeway does to its own. */
    long timeBareCommits(final int callers, final int commits) throws IOException {
        final var list = YangInstanceIdentifier.of(aaa.id("authentication"), aaa.id("domains"), aaa.id("domains"));
        // The first entry makes the list, for which concurrent transactions would conflict.
        commit(list, -1);
        final long time = Waits.timeCalls(callers, commits, index -> commit(list, index));
        delete(CONFIGURATION, List.of(list));
        return time;
    }

    private void commit(final YangInstanceIdentifier list, final int index) throws IOException {
        final var entry = aaa.entry("domains", "domainid", "bench-" + index, aaa.leaf("name", "bench"));
        final var tx = broker.newWriteOnlyTransaction();
        tx.put(CONFIGURATION, list.node(entry.name()), entry);
        Waits.get(tx.commit());
    }

    private void delete(final LogicalDatastoreType store, final Collection<YangInstanceIdentifier> paths)
            throws IOException {
        final var tx = broker.newWriteOnlyTransaction();
        paths.forEach(path -> tx.delete(store, path));
        Waits.get(tx.commit());
    }
}
