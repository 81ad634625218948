package org.leeway.pcep.mdsal.state;

import static org.leeway.pcep.mdsal.state.Batches.STORE;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.leeway.pcep.mdsal.tree.Paths;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataBroker.DataTreeChangeExtension;
import org.opendaylight.mdsal.dom.api.DOMDataTreeChangeListener;
import org.opendaylight.mdsal.dom.api.DOMDataTreeIdentifier;
import org.opendaylight.mdsal.dom.api.DOMDataTreeWriteOperations;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The leaf {@code active-since}, which goes into each transaction and so tells whose the state is. A cluster member
 * that was cut off learns only later that it has a successor, and may write until then.
 */
final class Signature implements DOMDataTreeChangeListener {
    private static final Logger LOG = LoggerFactory.getLogger(Signature.class);

    private final NormalizedNode ours =
        ImmutableNodes.leafNode(Paths.ACTIVE_SINCE.getLastPathArgument().getNodeType(), Instant.now().toString());
    private final AtomicBoolean overwritten = new AtomicBoolean();
    private final DOMDataBroker broker;

    Signature(final DOMDataBroker broker) {
        this.broker = broker;
    }

    /** Looks out for other writers, until the registration is closed. */
    Registration watch() {
        return broker.findExtension(DataTreeChangeExtension.class).orElseThrow()
            .registerTreeChangeListener(DOMDataTreeIdentifier.of(STORE, Paths.ACTIVE_SINCE), this);
    }

    void sign(final DOMDataTreeWriteOperations tx) {
        tx.put(STORE, Paths.ACTIVE_SINCE, ours);
    }

    /** Tells whether another has written or removed the state since this was last asked. */
    boolean wasOverwritten() {
        return overwritten.getAndSet(false);
    }

    /** Tells whether the state is known to be ours now. It blocks. */
    @SuppressWarnings("checkstyle:IllegalCatch")
    boolean stands() {
        try (var tx = broker.newReadOnlyTransaction()) {
            return tx.read(STORE, Paths.ACTIVE_SINCE).get().equals(Optional.of(ours));
        } catch (ExecutionException | RuntimeException e) {
            LOG.debug("Cannot read whose the state is", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    @Override
    public void onDataTreeChanged(final List<DataTreeCandidate> changes) {
        if (changes.stream().anyMatch(change -> !ours.equals(change.getRootNode().dataAfter()))) {
            overwritten.set(true);
        }
    }

    @Override
    public void onInitialData() {
        // There was no state, so there is nothing to put right.
    }
}
