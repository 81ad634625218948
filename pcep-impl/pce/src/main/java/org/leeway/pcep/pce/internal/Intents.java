package org.leeway.pcep.pce.internal;

import java.util.concurrent.CompletionStage;
import org.leeway.pcep.pce.IntentStore;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.LspKey;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes the intents that others write to the store, and the deletions that a restart interrupted. */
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
        if (lsp.withdrawn) {
            logged(store.removeWithdrawal(intent.key()), lsp);
        }
        lsp.intend(intent);
        look(lsp, "the intent was written");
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
