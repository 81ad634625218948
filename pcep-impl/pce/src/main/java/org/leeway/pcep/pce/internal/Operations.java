package org.leeway.pcep.pce.internal;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.pce.request.LspRequest;
import org.leeway.pcep.pce.request.UnavailableException;
import org.leeway.pcep.pce.state.DeleteAnswer;
import org.leeway.pcep.pce.state.LspAnswer;

/** Creates, updates and deletes LSPs for callers. The store always holds what a router may have been told. */
final class Operations {
    private final World world;
    private final Steering steering;
    private final Intents intents;

    Operations(final World world, final Steering steering, final Intents intents) {
        this.world = world;
        this.steering = steering;
        this.intents = intents;
    }

    CompletableFuture<LspAnswer> create(final LspRequest request) {
        final var intent = new Intent(request, false);
        validate(intent);
        return answer(request.key(), lsp -> {
            if (lsp.intent != null && !lsp.intent.asksTheSameAs(intent)) {
                return rejected("another intent has this name; change it with update-lsp");
            } else if (lsp.intent == null && lsp.reported != null) {
                return rejected(lsp.withdrawn ? "an LSP with this name is still being deleted"
                    : "the router already has an LSP with this name");
            } else if (lsp.intent != null && lsp.reported != null && lsp.intent.equals(lsp.control().applied)) {
                return completedFuture(Optional.ofNullable(lsp.route == null ? lsp.control().trouble : null));
            }
            return change(lsp, intent, "create-lsp");
        });
    }

    CompletableFuture<LspAnswer> update(final LspRequest request) {
        return answer(request.key(), lsp -> {
            if (!lsp.router.isReady()) {
                return rejected(Admission.absence(lsp.router));
            } else if (lsp.withdrawn || lsp.reported == null && !lsp.isOwned()) {
                return rejected("the router has no LSP with this name");
            }
            final var intent = Updates.complete(lsp, request);
            validate(intent);
            return change(lsp, intent, "update-lsp");
        });
    }

    CompletableFuture<DeleteAnswer> delete(final LspKey key) {
        return inTurn(key, lsp -> {
            final var intent = lsp.intent;
            if (!lsp.withdrawn && (intent == null || intent.steerOnly())) {
                return rejected(lsp.reported != null || intent != null
                    ? "Leeway did not create this LSP, so it will not delete it" : "there is no such LSP");
            }
            return intents.withdraw(lsp).thenCompose(stored -> steering.deletions.finish(lsp)).thenCompose(failure -> {
                if (intent != null && failure.filter(LspAnswer::isFailure).isPresent()) {
                    return intents.store(lsp, intent).thenApply(restored -> failure);
                }
                failure.ifPresent(any -> steering.retryLater(lsp));
                return completedFuture(failure);
            });
        }).thenApply(failure -> failure.map(answer -> new DeleteAnswer(
            answer.isFailure() ? DeleteAnswer.Status.REJECTED : DeleteAnswer.Status.TIMEOUT, answer.outcome().reason(),
            answer.outcome().objection())).orElse(DeleteAnswer.DELETED));
    }

    private void validate(final Intent intent) {
        final var topology = world.network.topology();
        if (intent.request().explicitPath().isEmpty()) {
            Names.requireEnds(intent.request().sourceOrDefault(), intent.destination(), topology);
        }
        Names.require(intent.request().constraints(), topology);
    }

    /** Stores and sends an intent, and puts the one before it back if the router will not have it. */
    private CompletableFuture<Optional<LspAnswer>> change(final Lsp lsp, final Intent intent, final String cause) {
        Admission.requireGroupAgrees(lsp, intent, world.groups);
        final var previous = lsp.intent;
        final boolean wasWithdrawn = lsp.withdrawn;
        final Supplier<CompletableFuture<Void>> put = () -> intents.store(lsp, intent);
        return steering.provisioning.provision(lsp, intent, cause, true, put).thenCompose(failure -> {
            if (failure.isEmpty() || lsp.intent != intent) {
                return completedFuture(failure);
            }
            final var answer = failure.orElseThrow();
            if (!answer.isFailure() || intent.equals(previous) && lsp.reported == null) {
                lsp.control().trouble = answer;
                steering.retryLater(lsp);
                return completedFuture(failure);
            }
            // A router can decline a creation with a report, and so keep an LSP that nobody wants.
            final boolean leftBehind = previous == null && !intent.steerOnly()
                && (wasWithdrawn || lsp.reported != null && answer.outcome().objection().lspError().isPresent());
            if (leftBehind) {
                lsp.control().pendingCause = "the creation was declined";
            }
            return (leftBehind ? intents.withdraw(lsp) : intents.store(lsp, previous)).thenApply(undone -> failure);
        });
    }

    /** Runs a change, and gives an acknowledged LSP a moment to come up. */
    private CompletableFuture<LspAnswer> answer(final LspKey key, final Change change) {
        return inTurn(key, change).thenCompose(failure -> {
            final var router = world.routers.get(key.pcc());
            final var lsp = router == null ? null : router.withName(key.name());
            if (failure.isPresent() || lsp == null) {
                return completedFuture(failure.orElseGet(() -> LspAnswer.rejected("the router removed the LSP")));
            }
            return Futures.within(lsp.settled(), world.timers().settle(), world.loop)
                .thenApply(settled -> Views.answer(lsp));
        });
    }

    /** Runs a change after the LSP's earlier ones, and after a router that is just connecting has synchronised. */
    private CompletableFuture<Optional<LspAnswer>> inTurn(final LspKey key, final Change change) {
        final var router = world.routers.get(key.pcc());
        final var peer = router == null ? null : router.peer;
        return Futures.within(peer == null ? completedFuture(null) : peer.synchronised, world.timers().request(),
            world.loop).thenComposeAsync(ready -> {
                final var lsp = world.lsp(key);
                if (lsp.control().operations >= PceLimits.CALLS_PER_LSP) {
                    throw new UnavailableException(PceLimits.CALLS_PER_LSP
                        + " requests for this LSP are waiting already");
                }
                return steering.run(lsp, () -> change.apply(lsp));
            }, world.loop);
    }

    private static CompletableFuture<Optional<LspAnswer>> rejected(final String reason) {
        return completedFuture(Optional.of(LspAnswer.rejected(reason)));
    }

    /** An operation on an LSP that ends empty, or with why it failed. */
    private interface Change extends Function<Lsp, CompletableFuture<Optional<LspAnswer>>> {
    }
}
