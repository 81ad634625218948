package org.leeway.pcep.mdsal.intent;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import org.leeway.pcep.mdsal.config.Follower;
import org.leeway.pcep.mdsal.model.RequestNodes;
import org.leeway.pcep.mdsal.tree.Changes;
import org.leeway.pcep.mdsal.tree.Data;
import org.leeway.pcep.mdsal.tree.YangModule;
import org.leeway.pcep.pce.request.LspKey;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidateNode;

/** Turns the changes to {@code intents} or to {@code withdrawals} into hints for the store. */
public final class IntentFollower implements Follower {
    private final CompletableFuture<Void> loaded = new CompletableFuture<>();
    private final AtomicBoolean first = new AtomicBoolean(true);
    private final DatastoreIntents store;
    private final NodeIdentifier list;
    private final Function<Data, Predicate<Stored>> hint;

    private IntentFollower(final DatastoreIntents store, final String list,
            final Function<Data, Predicate<Stored>> hint) {
        this.store = store;
        this.list = YangModule.PCEP.id(list);
        this.hint = hint;
    }

    public static IntentFollower ofIntents(final DatastoreIntents store) {
        return new IntentFollower(store, "intent", entry -> {
            final var intent = entry.exists() ? Optional.of(RequestNodes.intent(entry)) : Optional.empty();
            return stored -> stored.intent().equals(intent);
        });
    }

    public static IntentFollower ofWithdrawals(final DatastoreIntents store) {
        return new IntentFollower(store, "withdrawal", entry -> stored -> stored.withdrawn() == entry.exists());
    }

    /** Completes once the entries that were there at first have been reported. */
    public CompletableFuture<Void> loaded() {
        return loaded.copy();
    }

    @Override
    public CompletableFuture<?> committed(final DataTreeCandidateNode change) {
        // The store's transaction may be queued behind this commit, so the commit cannot wait for it.
        notice(change);
        return completedFuture(null);
    }

    @Override
    public void changed(final DataTreeCandidateNode change) {
        final var reported = notice(change);
        if (first.getAndSet(false)) {
            reported.thenRun(() -> loaded.complete(null));
        }
    }

    @Override
    public void absent() {
        first.set(false);
        loaded.complete(null);
    }

    private CompletableFuture<Void> notice(final DataTreeCandidateNode change) {
        final var hints = new LinkedHashMap<LspKey, Predicate<Stored>>();
        for (var entry : Changes.of(change, list)) {
            IntentTransaction.parse(entry.findDataAfter().or(entry::findDataBefore).orElseThrow(),
                    data -> Map.entry(RequestNodes.storedKey(data),
                        hint.apply(Data.of(YangModule.PCEP, entry.dataAfter()))))
                .ifPresent(found -> hints.put(found.getKey(), found.getValue()));
        }
        return store.notice(hints);
    }
}
