package org.leeway.pcep.pce.internal;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.pce.IntentStore;
import org.leeway.pcep.pce.state.LspAnswer;
import org.leeway.pcep.pce.state.Outcome;

/** Takes LSPs off their routers, and orphans back under control (RFC 8281 sections 5.4 and 6). */
final class Deletions {
    private final World world;
    private final Signaller signaller;
    private final IntentStore store;

    Deletions(final World world, final Signaller signaller, final IntentStore store) {
        this.world = world;
        this.signaller = signaller;
        this.store = store;
    }

    /** Finishes a withdrawal if it can. An LSP of the router's own under the same name is left alone. */
    CompletableFuture<Optional<LspAnswer>> finish(final Lsp lsp) {
        if (!lsp.router.isReady()) {
            return timeout("the router is away; the LSP will be deleted when it is back");
        } else if (lsp.reported == null && lsp.control().plan != null) {
            return timeout("the router has yet to answer the creation; the LSP will be deleted when it does");
        }
        return (lsp.isPceCreated() ? delete(lsp) : nothingToDo()).thenCompose(failure -> {
            if (failure.isPresent() || !lsp.withdrawn) {
                return completedFuture(failure);
            }
            // Cleared first, so that a new withdrawal during the write is not lost.
            lsp.withdrawn = false;
            return Futures.stored(store.removeWithdrawal(lsp.key()), world.loop)
                .whenComplete((removed, failed) -> lsp.withdrawn |= failed != null && lsp.intent == null)
                .thenApply(removed -> failure);
        });
    }

    /** Deletes a reported LSP, after taking it back if it is an orphan. Returns why that failed, if it did. */
    CompletableFuture<Optional<LspAnswer>> delete(final Lsp lsp) {
        return (lsp.isDelegated() ? nothingToDo() : takeBack(lsp)).thenCompose(failure -> {
            if (failure.isPresent() || lsp.reported == null) {
                return completedFuture(failure);
            }
            final var reported = lsp.latest();
            return signaller.exchange(lsp, reported.setupType(),
                    (peer, srp) -> PcInitiate.of(InitiateRequest.Delete.of(srp, reported.plspId())))
                .thenApply(response -> lsp.reported == null ? Optional.empty() : Signaller.failure(lsp, response)
                    .or(() -> Optional.of(LspAnswer.rejected("the router answered, and kept the LSP"))));
        });
    }

    /** Asks for the delegation of an orphaned LSP. Returns why that failed, if it did. */
    CompletableFuture<Optional<LspAnswer>> takeBack(final Lsp lsp) {
        final var reported = lsp.latest();
        return signaller.exchange(lsp, reported.setupType(),
                (peer, srp) -> PcInitiate.of(InitiateRequest.Adopt.of(srp, reported.plspId())))
            .thenApply(response -> lsp.reported == null || lsp.isDelegated() ? Optional.empty()
                : Signaller.failure(lsp, response)
                    .or(() -> Optional.of(LspAnswer.rejected("the router did not give the orphaned LSP back"))));
    }

    private static CompletableFuture<Optional<LspAnswer>> nothingToDo() {
        return completedFuture(Optional.empty());
    }

    private static CompletableFuture<Optional<LspAnswer>> timeout(final String reason) {
        return completedFuture(Optional.of(LspAnswer.of(LspAnswer.Status.TIMEOUT, Outcome.because(reason))));
    }
}
