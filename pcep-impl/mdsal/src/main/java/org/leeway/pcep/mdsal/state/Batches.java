package org.leeway.pcep.mdsal.state;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.leeway.pcep.mdsal.tree.Paths;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeWriteOperations;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes to the operational datastore in transactions of bounded size. The next is collected while one commits. At
 * first, and after a failure, it drops what it is given, until the whole state is replaced.
 *
 * <p>It uses no transaction chain. In controller 9.0.4, one that writes a single shard never returns to the shard's
 * tree, and so applies each change a second time to a copy that it keeps.
 */
final class Batches {
    static final LogicalDatastoreType STORE = LogicalDatastoreType.OPERATIONAL;
    /** Larger transactions are no faster for each entry, and hold up the datastore's other users. */
    static final int MAX_OPERATIONS = 1000;

    private static final Logger LOG = LoggerFactory.getLogger(Batches.class);

    private final List<Consumer<DOMDataTreeWriteOperations>> collected = new ArrayList<>();
    private final DOMDataBroker broker;
    private final Signature signature;
    private Future<?> inFlight = completedFuture(null);
    /** Whether the datastore has, or is about to have, all that was given. */
    private boolean inStep;
    private boolean failing;

    Batches(final DOMDataBroker broker, final Signature signature) {
        this.broker = broker;
        this.signature = signature;
    }

    void put(final YangInstanceIdentifier path, final NormalizedNode node) {
        add(tx -> tx.put(STORE, path, node));
    }

    void delete(final YangInstanceIdentifier path) {
        add(tx -> tx.delete(STORE, path));
    }

    /** Adds what must be in one transaction. It runs later, so it must not read what may change. */
    void add(final Consumer<DOMDataTreeWriteOperations> operation) {
        if (inStep) {
            collected.add(operation);
            if (collected.size() == MAX_OPERATIONS) {
                attempt(this::commitSigned);
            }
        }
    }

    /** Waits until all that was given is committed, and tells whether it is. */
    boolean flush() {
        attempt(() -> {
            commitSigned();
            inFlight.get();
            failing = false;
        });
        return inStep;
    }

    /** Replaces the whole state, and from then on takes changes again. */
    void replace(final NormalizedNode state) {
        restart();
        put(Paths.STATE, state);
        flush();
    }

    /** Removes the whole state, and leaves no signature. */
    void remove() {
        restart();
        delete(Paths.STATE);
        attempt(() -> commit().get());
        abandon();
    }

    /** Drops what was given and what will be, until the state is replaced. */
    void abandon() {
        inStep = false;
        collected.clear();
        inFlight = completedFuture(null);
    }

    private void restart() {
        abandon();
        inStep = true;
    }

    private void commitSigned() throws ExecutionException, InterruptedException {
        if (!collected.isEmpty()) {
            collected.add(signature::sign);
            inFlight.get();
            inFlight = commit();
        }
    }

    private Future<?> commit() {
        final var tx = broker.newWriteOnlyTransaction();
        try {
            collected.forEach(operation -> operation.accept(tx));
            collected.clear();
        } finally {
            if (!collected.isEmpty()) {
                tx.cancel();
            }
        }
        return tx.commit();
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void attempt(final Step step) {
        if (!inStep) {
            return;
        }
        try {
            step.run();
        } catch (ExecutionException | RuntimeException e) {
            if (!failing) {
                LOG.warn("The operational datastore failed; the state will be written anew", e);
            }
            failing = true;
            abandon();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            abandon();
        }
    }

    @FunctionalInterface
    private interface Step {
        void run() throws ExecutionException, InterruptedException;
    }
}
