package org.leeway.pcep.mdsal.testing;

import com.google.common.util.concurrent.FluentFuture;
import com.google.common.util.concurrent.Futures;
import com.google.gson.JsonObject;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.leeway.pcep.mdsal.tree.Paths;
import org.leeway.pcep.mdsal.tree.YangModule;
import org.opendaylight.mdsal.common.api.CommitInfo;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.TransactionCommitFailedException;
import org.opendaylight.mdsal.dom.api.DOMDataTreeWriteTransaction;
import org.opendaylight.mdsal.dom.spi.AbstractDOMDataBroker;
import org.opendaylight.mdsal.dom.spi.store.DOMStore;
import org.opendaylight.mdsal.dom.spi.store.DOMStoreThreePhaseCommitCohort;
import org.opendaylight.mdsal.dom.store.inmemory.InMemoryDOMDataStore;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;

/** MD-SAL's in-memory datastores, whose commits a test can count, watch and fail. They run no commit cohorts. */
public final class MemoryBroker extends AbstractDOMDataBroker {
    private final AtomicInteger commits = new AtomicInteger();
    private final Queue<Step> beforeCommit = new LinkedBlockingQueue<>();
    private final Step nothing = () -> { };

    private volatile Runnable afterCommit = () -> { };

    /** Something to do before a commit. */
    @FunctionalInterface
    public interface Step {
        void run() throws TransactionCommitFailedException;
    }

    /** Makes empty datastores, which call their listeners on {@code listeners}. */
    public MemoryBroker(final ExecutorService listeners) {
        super(Map.of(LogicalDatastoreType.CONFIGURATION, store(LogicalDatastoreType.CONFIGURATION, listeners),
            LogicalDatastoreType.OPERATIONAL, store(LogicalDatastoreType.OPERATIONAL, listeners)));
    }

    public int commits() {
        return commits.get();
    }

    /** Runs a step before the next commit that has none yet. */
    public void beforeNextCommit(final Step step) {
        beforeCommit.add(step);
    }

    public void failNextCommits(final int count) {
        IntStream.range(0, count).forEach(i -> beforeNextCommit(() -> {
            throw new TransactionCommitFailedException("the shard has no leader");
        }));
    }

    public void afterEachCommit(final Runnable watcher) {
        afterCommit = watcher;
    }

    /** Replaces a top-level container of the configuration. */
    public void put(final String name, final String content) {
        final var node = Json.container(name, content);
        edit(tx -> tx.put(LogicalDatastoreType.CONFIGURATION, YangInstanceIdentifier.of(node.name()), node));
    }

    public void merge(final String name, final String content) {
        final var node = Json.container(name, content);
        edit(tx -> tx.merge(LogicalDatastoreType.CONFIGURATION, YangInstanceIdentifier.of(node.name()), node));
    }

    public void delete(final YangInstanceIdentifier path) {
        edit(tx -> tx.delete(LogicalDatastoreType.CONFIGURATION, path));
    }

    /** Returns the content of a top-level container of {@code leeway-pcep}, which is empty if there is none. */
    public JsonObject read(final String name) {
        try (var tx = newReadOnlyTransaction()) {
            final var path = YangInstanceIdentifier.of(YangModule.PCEP.id(name));
            return Futures.getUnchecked(tx.read(path.equals(Paths.STATE) ? LogicalDatastoreType.OPERATIONAL
                    : LogicalDatastoreType.CONFIGURATION, path))
                .map(node -> Json.content((ContainerNode) node, name)).orElseGet(JsonObject::new);
        }
    }

    @Override
    protected synchronized FluentFuture<? extends CommitInfo> commit(final DOMDataTreeWriteTransaction tx,
            final DOMStoreThreePhaseCommitCohort cohort) {
        try {
            Objects.requireNonNullElse(beforeCommit.poll(), nothing).run();
            Futures.getDone(cohort.canCommit());
            Futures.getDone(cohort.preCommit());
            Futures.getDone(cohort.commit());
        } catch (TransactionCommitFailedException | ExecutionException e) {
            cohort.abort();
            return FluentFuture.from(Futures.immediateFailedFuture(e instanceof ExecutionException ? e.getCause() : e));
        }
        commits.incrementAndGet();
        afterCommit.run();
        return CommitInfo.emptyFluentFuture();
    }

    private void edit(final Consumer<DOMDataTreeWriteTransaction> change) {
        final var tx = newWriteOnlyTransaction();
        change.accept(tx);
        Futures.getUnchecked(tx.commit());
    }

    private static DOMStore store(final LogicalDatastoreType type, final ExecutorService listeners) {
        final var store = new InMemoryDOMDataStore(type.name(), type, listeners, 10_000, false);
        store.onModelContextUpdated(Json.MODELS);
        return store;
    }
}
