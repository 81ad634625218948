package org.leeway.pcep.mdsal.intent;

import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.leeway.pcep.pce.request.LspKey;

/**
 * A change that the PCE asked for.
 *
 * @param known what the PCE knew to be stored when it asked
 */
record Write(LspKey key, Stored known, UnaryOperator<Stored> change, CompletableFuture<Void> done) {
    /** Applies the change. An intent that the PCE had yet to hear of counts as the later write, and stays. */
    Stored applyTo(final Stored current) {
        final var changed = change.apply(current);
        return current.intent().equals(known.intent()) ? changed : changed.withIntent(current.intent());
    }
}
