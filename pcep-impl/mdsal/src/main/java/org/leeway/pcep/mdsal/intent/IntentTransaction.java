package org.leeway.pcep.mdsal.intent;

import com.google.common.util.concurrent.Futures;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leeway.pcep.mdsal.model.RequestNodes;
import org.leeway.pcep.mdsal.tree.Builder;
import org.leeway.pcep.mdsal.tree.Data;
import org.leeway.pcep.mdsal.tree.Paths;
import org.leeway.pcep.mdsal.tree.YangModule;
import org.leeway.pcep.pce.request.LspKey;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadWriteTransaction;
import org.opendaylight.mdsal.dom.api.DOMDataTreeWriteOperations;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads the entries of some keys and changes them, in one transaction. It blocks. */
final class IntentTransaction {
    private static final Logger LOG = LoggerFactory.getLogger(IntentTransaction.class);
    private static final LogicalDatastoreType STORE = LogicalDatastoreType.CONFIGURATION;

    private IntentTransaction() {
    }

    /** Returns what is stored afterwards, for the keys written and for {@code others}. */
    static Map<LspKey, Stored> run(final DOMDataBroker broker, final List<Write> writes, final Set<LspKey> others)
            throws ExecutionException, InterruptedException {
        final var keys = new LinkedHashSet<>(others);
        writes.forEach(write -> keys.add(write.key()));
        final var tx = broker.newReadWriteTransaction();
        boolean submitted = false;
        try {
            final var before = read(tx, keys);
            final var after = new LinkedHashMap<>(before);
            writes.forEach(write -> after.put(write.key(), write.applyTo(after.get(write.key()))));
            if (!after.equals(before)) {
                after.forEach((key, stored) -> write(tx, key, before.get(key), stored));
                submitted = true;
                tx.commit().get();
            }
            return after;
        } finally {
            if (!submitted) {
                tx.cancel();
            }
        }
    }

    /** Reads an entry. One that is not valid can only have been written while Leeway was stopped. */
    static <T> Optional<T> parse(final NormalizedNode entry, final Function<Data, T> reader) {
        try {
            return Optional.of(reader.apply(Data.of(YangModule.PCEP, entry)));
        } catch (IllegalArgumentException e) {
            LOG.error("A stored entry is ignored: {}", e.getMessage());
            return Optional.empty();
        }
    }

    /**
     * A shard leader on another cluster member may answer a read after a later request, and the datastore's client then
     * drops that answer and hangs. So only the tests for existence go out together, and each read goes alone.
     */
    private static Map<LspKey, Stored> read(final DOMDataTreeReadWriteTransaction tx, final Set<LspKey> keys)
            throws ExecutionException, InterruptedException {
        final var exists = Futures.allAsList(keys.stream()
            .flatMap(key -> Stream.of(tx.exists(STORE, Paths.intent(key)), tx.exists(STORE, Paths.withdrawal(key))))
            .toList()).get().iterator();
        final var found = new LinkedHashMap<LspKey, Stored>();
        for (var key : keys) {
            final Optional<NormalizedNode> intent =
                exists.next() ? tx.read(STORE, Paths.intent(key)).get() : Optional.empty();
            found.put(key, new Stored(intent.flatMap(entry -> parse(entry, RequestNodes::intent)), exists.next()));
        }
        return found;
    }

    // Only what differs, and only the entry itself, so that other writers meet no conflict that they could be spared.
    private static void write(final DOMDataTreeWriteOperations tx, final LspKey key, final Stored before,
            final Stored after) {
        if (!after.intent().equals(before.intent())) {
            after.intent().ifPresentOrElse(intent -> tx.put(STORE, Paths.intent(key), RequestNodes.node(intent)),
                () -> tx.delete(STORE, Paths.intent(key)));
        }
        if (after.withdrawn() && !before.withdrawn()) {
            tx.put(STORE, Paths.withdrawal(key), Builder.entry(Paths.withdrawalId(key)).build());
        } else if (before.withdrawn() && !after.withdrawn()) {
            tx.delete(STORE, Paths.withdrawal(key));
        }
    }
}
