package org.leeway.pcep.pce;

import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.session.Scheduler;

/** An intent store in memory, whose writes can be slow or fail. */
final class MemoryStore implements IntentStore {
    final Map<LspKey, Intent> intents = new LinkedHashMap<>();
    final Set<LspKey> withdrawals = new LinkedHashSet<>();
    Duration latency = Duration.ZERO;
    boolean failing;
    private final Scheduler loop;

    MemoryStore(final Scheduler loop) {
        this.loop = loop;
    }

    @Override
    public CompletionStage<Void> put(final Intent intent) {
        return write(() -> {
            intents.put(intent.key(), intent);
            withdrawals.remove(intent.key());
        });
    }

    @Override
    public CompletionStage<Void> remove(final LspKey key) {
        return write(() -> intents.remove(key));
    }

    @Override
    public CompletionStage<Void> withdraw(final LspKey key) {
        return write(() -> {
            intents.remove(key);
            withdrawals.add(key);
        });
    }

    @Override
    public CompletionStage<Void> putWithdrawal(final LspKey key) {
        return write(() -> withdrawals.add(key));
    }

    @Override
    public CompletionStage<Void> removeWithdrawal(final LspKey key) {
        return write(() -> withdrawals.remove(key));
    }

    private CompletionStage<Void> write(final Runnable change) {
        if (failing) {
            return CompletableFuture.failedFuture(new IOException("the disk is full"));
        }
        final var written = new CompletableFuture<Void>();
        loop.schedule(latency, () -> {
            change.run();
            written.complete(null);
        });
        return written;
    }
}
