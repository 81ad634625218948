package org.leeway.pcep.pce;

import java.util.concurrent.CompletionStage;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.LspKey;

/**
 * Where intents outlive the process. A withdrawal is the note that an LSP has lost its intent and has yet to be
 * deleted. Each call is atomic, calls for one key take effect in order, and none blocks. The store does not report
 * these writes back through {@link Pce#intentWritten} or {@link Pce#intentRemoved}.
 */
public interface IntentStore {
    /** Stores an intent, and drops the withdrawal of its key. */
    CompletionStage<Void> put(Intent intent);

    /** Drops an intent. */
    CompletionStage<Void> remove(LspKey key);

    /** Replaces an intent with a withdrawal. */
    CompletionStage<Void> withdraw(LspKey key);

    /** Stores a withdrawal, and leaves alone an intent that someone may have written meanwhile. */
    CompletionStage<Void> putWithdrawal(LspKey key);

    /** Drops a withdrawal, and leaves alone an intent that someone may have written meanwhile. */
    CompletionStage<Void> removeWithdrawal(LspKey key);
}
