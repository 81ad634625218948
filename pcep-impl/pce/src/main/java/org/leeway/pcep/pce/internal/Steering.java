package org.leeway.pcep.pce.internal;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.leeway.pcep.pce.IntentStore;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.InvalidRequestException;
import org.leeway.pcep.pce.request.UnavailableException;
import org.leeway.pcep.pce.state.LspAnswer;
import org.leeway.pcep.pce.state.Outcome;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides what an LSP needs next, and runs its operations one after the other. It is asked whenever something about
 * the LSP may have changed, and works from how things stand, not from what the change was.
 */
final class Steering {
    private static final Logger LOG = LoggerFactory.getLogger(Steering.class);

    final Provisioning provisioning;
    final Deletions deletions;
    private final World world;
    private final Publisher publisher;
    private final Signaller signaller;
    private final ClosedLoop closedLoop;

    Steering(final World world, final Assessor assessor, final Publisher publisher, final Planner planner,
            final Signaller signaller, final IntentStore store) {
        this.world = world;
        this.publisher = publisher;
        this.signaller = signaller;
        final var placement = new Placement(world, planner, assessor, this::makeRoom);
        provisioning = new Provisioning(world, placement, signaller);
        deletions = new Deletions(world, signaller, store);
        closedLoop = new ClosedLoop(world, assessor, placement, signaller, this::retryLater);
    }

    /** Acts on an LSP whose assessment is up to date, and publishes it. */
    void reconcile(final Lsp lsp, final String cause) {
        if (lsp.isBusy()) {
            lsp.control().pendingCause = cause;
        } else if (lsp.router.isReady()) {
            next(lsp, cause).ifPresent(step -> run(lsp, step).exceptionally(failure -> {
                failed(lsp, Futures.cause(failure));
                return null;
            }));
        }
        publisher.publish(lsp);
        world.tidy(lsp);
    }

    /** Looks at an LSP again after a back-off. */
    void retryLater(final Lsp lsp) {
        lsp.control().retry.start(world.loop, world.timers()::backOff, () -> reconcile(lsp, "a retry"));
    }

    /** Runs an operation when those before it have ended. Its result comes after the LSP has been published. */
    <T> CompletableFuture<T> run(final Lsp lsp, final Supplier<CompletableFuture<T>> operation) {
        final var control = lsp.control();
        final var previous = control.tail;
        final var ended = new CompletableFuture<Void>();
        control.tail = ended;
        control.operations++;
        final var result = new CompletableFuture<T>();
        Futures.forward(previous.thenCompose(turn -> operation.get()).whenComplete((value, failure) -> {
            control.operations--;
            if (!control.planEnded.isDone()) {
                signaller.release(lsp);
            }
            afterOperation(lsp);
        }), result);
        result.whenComplete((value, failure) -> ended.complete(null));
        return result;
    }

    private void afterOperation(final Lsp lsp) {
        final var control = lsp.control();
        final var cause = control.pendingCause;
        if (cause != null) {
            control.pendingCause = null;
            reconcile(lsp, cause);
            return;
        }
        if (ClosedLoop.needsRecheck(lsp) || lsp.isOffPlan()) {
            retryLater(lsp);
        }
        publisher.publish(lsp);
        world.tidy(lsp);
    }

    private Optional<Supplier<CompletableFuture<Void>>> next(final Lsp lsp, final String cause) {
        final var intent = lsp.intent;
        if (lsp.withdrawn) {
            return Optional.of(() -> deletions.finish(lsp).thenAccept(answer -> {
                if (lsp.withdrawn) {
                    retryLater(lsp);
                }
            }));
        } else if (lsp.isOwned() && lsp.reported != null && !lsp.isDelegated()) {
            return Optional.of(() -> deletions.takeBack(lsp).thenAccept(failure -> proceed(lsp, cause, failure)));
        } else if (intent == null || intent.steerOnly() && !lsp.isDelegated()) {
            return lsp.isDelegated() ? closedLoop(lsp, cause) : idle(lsp);
        } else if (lsp.isOwned() && lsp.reported != null && Provisioning.isAnotherLsp(lsp, intent)) {
            return Optional.of(() -> deletions.delete(lsp).thenAccept(failure -> proceed(lsp, cause, failure)));
        } else if (lsp.reported == null || !intent.equals(lsp.control().applied)) {
            return Optional.of(() -> carryOut(lsp, intent, cause));
        }
        return closedLoop(lsp, cause);
    }

    private Optional<Supplier<CompletableFuture<Void>>> closedLoop(final Lsp lsp, final String cause) {
        return closedLoop.next(lsp, cause, later -> reconcile(lsp, later));
    }

    private static Optional<Supplier<CompletableFuture<Void>>> idle(final Lsp lsp) {
        if (lsp.control != null) {
            lsp.control.trouble = null;
        }
        return Optional.empty();
    }

    private CompletableFuture<Void> carryOut(final Lsp lsp, final Intent intent, final String cause) {
        return provisioning.provision(lsp, intent, cause, false, () -> completedFuture(null)).thenAccept(failure -> {
            final var control = lsp.control();
            control.trouble = failure.orElse(null);
            if (failure.filter(answer -> answer.status() != LspAnswer.Status.NO_PATH).isPresent()) {
                retryLater(lsp);
            } else if (failure.isPresent() && lsp.isDelegated() && !lsp.hasExplicitPath()) {
                // From here it is an LSP like any other whose constraints cannot be met.
                control.applied = intent;
                control.pendingCause = cause;
            }
        });
    }

    /** Goes on after a step that only prepared for the next. */
    private void proceed(final Lsp lsp, final String cause, final Optional<LspAnswer> failure) {
        lsp.control().trouble = failure.orElse(null);
        if (failure.isPresent()) {
            retryLater(lsp);
        } else {
            lsp.control().pendingCause = cause;
        }
    }

    private CompletableFuture<Void> makeRoom(final Lsp partner, final Plan plan) {
        return run(partner, () -> closedLoop.makeRoom(partner, plan));
    }

    private void failed(final Lsp lsp, final Throwable failure) {
        if (failure instanceof InvalidRequestException) {
            // An end is missing from the topology, and a new topology will bring the LSP here again.
            lsp.control().trouble = LspAnswer.of(LspAnswer.Status.NO_PATH, Outcome.because(failure.getMessage()));
        } else {
            if (!(failure instanceof UnavailableException)) {
                LOG.error("Steering {} failed", lsp, failure);
            }
            lsp.control().trouble = LspAnswer.of(LspAnswer.Status.TIMEOUT,
                Outcome.because(String.valueOf(failure.getMessage())));
            retryLater(lsp);
        }
        publisher.publish(lsp);
    }
}
