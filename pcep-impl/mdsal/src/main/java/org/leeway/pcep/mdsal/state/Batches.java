package org.leeway.pcep.mdsal.state;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeWriteOperations;
import org.opendaylight.mdsal.dom.api.DOMDataTreeWriteTransaction;
import org.opendaylight.mdsal.dom.api.DOMTransactionChain;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes to the operational datastore on one chain, in transactions of bounded size. One is filled while the one before
 * commits. After a failure it drops what it is given, until the whole state is replaced.
 */
final class Batches {
    static final LogicalDatastoreType STORE = LogicalDatastoreType.OPERATIONAL;
    /** Larger transactions are no faster for each entry, and hold up the datastore's other users. */
    static final int MAX_OPERATIONS = 1000;

    private static final Logger LOG = LoggerFactory.getLogger(Batches.class);

    private final DOMDataBroker broker;
    private final Signature signature;

    private @Nullable DOMTransactionChain chain;
    private @Nullable DOMDataTreeWriteTransaction open;
    private Future<?> inFlight = completedFuture(null);
    private int operations;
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

    /** Waits until all that was given is committed, and tells whether it is. */
    boolean flush() {
        attempt(() -> {
            commit();
            inFlight.get();
            failing = false;
        });
        return chain != null;
    }

    /** Starts a new chain. The caller then writes the whole state. */
    @SuppressWarnings("checkstyle:IllegalCatch")
    void restart() {
        close();
        try {
            chain = broker.createTransactionChain();
        } catch (RuntimeException e) {
            failed(e);
        }
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    void close() {
        try {
            Optional.ofNullable(open).ifPresent(DOMDataTreeWriteTransaction::cancel);
            Optional.ofNullable(chain).ifPresent(DOMTransactionChain::close);
        } catch (RuntimeException e) {
            LOG.debug("A failed transaction chain did not close", e);
        }
        chain = null;
        open = null;
        operations = 0;
        inFlight = completedFuture(null);
    }

    /** Removes a subtree in a last transaction, which leaves no signature. */
    void deleteAndClose(final YangInstanceIdentifier path) {
        restart();
        attempt(() -> {
            final var tx = requireNonNull(chain).newWriteOnlyTransaction();
            tx.delete(STORE, path);
            tx.commit().get();
        });
        close();
    }

    /** Adds what must be in one transaction. */
    void add(final Consumer<DOMDataTreeWriteOperations> operation) {
        attempt(() -> {
            if (open == null) {
                open = requireNonNull(chain).newWriteOnlyTransaction();
            }
            operation.accept(open);
            if (++operations == MAX_OPERATIONS) {
                commit();
            }
        });
    }

    private void commit() throws ExecutionException, InterruptedException {
        final var tx = open;
        if (tx != null) {
            signature.sign(tx);
            open = null;
            operations = 0;
            final var previous = inFlight;
            inFlight = tx.commit();
            previous.get();
        }
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void attempt(final Step step) {
        if (chain == null) {
            return;
        }
        try {
            step.run();
        } catch (ExecutionException | RuntimeException e) {
            failed(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            close();
        }
    }

    private void failed(final Exception failure) {
        if (!failing) {
            LOG.warn("The operational datastore failed; the state will be written anew", failure);
        }
        failing = true;
        close();
    }

    @FunctionalInterface
    private interface Step {
        void run() throws ExecutionException, InterruptedException;
    }
}
