package org.leeway.pcep.pce.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.pce.IntentStore;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.LspKey;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the intents in memory the same as in the store, whoever writes there. Memory follows the store. */
final class Intents {
    private static final Logger LOG = LoggerFactory.getLogger(Intents.class);

    private final World world;
    private final Assessor assessor;
    private final Steering steering;
    private final IntentStore store;

    Intents(final World world, final Assessor assessor, final Steering steering, final IntentStore store) {
        this.world = world;
        this.assessor = assessor;
        this.steering = steering;
        this.store = store;
    }

    void written(final Intent intent) {
        final var lsp = world.lsp(intent.key());
        if (intent.equals(lsp.intent)) {
            return;
        }
        take(lsp, intent);
        steering.reconcile(lsp, "the intent was written");
    }

    /** Stores an intent for a caller, or that there is none and nothing to delete. */
    CompletableFuture<Void> store(final Lsp lsp, final @Nullable Intent intent) {
        return Futures.stored(intent == null ? store.remove(lsp.key()) : store.put(intent), world.loop)
            .thenRun(() -> take(lsp, intent));
    }

    /** Replaces an intent with the note that its LSP has yet to be deleted. */
    CompletableFuture<Void> withdraw(final Lsp lsp) {
        return Futures.stored(store.withdraw(lsp.key()), world.loop).thenRun(() -> {
            lsp.intent = null;
            lsp.withdrawn = true;
        });
    }

    void removed(final LspKey key) {
        final var lsp = world.lsp(key);
        if (lsp.intent != null && lsp.isOwned()) {
            logged(store.putWithdrawal(key), lsp);
            lsp.withdrawn = true;
        }
        lsp.intent = null;
        look(lsp, "the intent was removed");
    }

    void withdrawalFound(final LspKey key) {
        final var lsp = world.lsp(key);
        if (lsp.intent == null) {
            lsp.withdrawn = true;
            look(lsp, "a deletion was under way");
        } else {
            logged(store.removeWithdrawal(key), lsp);
        }
    }

    private void take(final Lsp lsp, final @Nullable Intent intent) {
        if (lsp.withdrawn) {
            lsp.withdrawn = false;
            logged(store.removeWithdrawal(lsp.key()), lsp);
        }
        lsp.intent = intent;
        assessor.assess(lsp);
    }

    private void look(final Lsp lsp, final String cause) {
        assessor.assess(lsp);
        steering.reconcile(lsp, cause);
    }

    private static void logged(final CompletionStage<Void> write, final Lsp lsp) {
        write.exceptionally(failure -> {
            LOG.warn("The withdrawal of {} could not be recorded", lsp, failure);
            return null;
        });
    }
}
