package org.leeway.pcep.pce.internal;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.leeway.pcep.pce.request.UnavailableException;
import org.leeway.pcep.session.Scheduler;

/** What the PCE's chains of futures share. */
final class Futures {
    private Futures() {
    }

    /** Returns the exception that a stage threw, without the wrapper that the stages after it add. */
    static Throwable cause(final Throwable failure) {
        final var cause = failure.getCause();
        return failure instanceof CompletionException && cause != null ? cause : failure;
    }

    static <T> void forward(final CompletionStage<T> from, final CompletableFuture<T> to) {
        from.whenComplete((value, failure) -> {
            if (failure == null) {
                to.complete(value);
            } else {
                to.completeExceptionally(cause(failure));
            }
        });
    }

    /** Returns a store's write as a future that ends on the PCE's thread, and fails as unavailable. */
    static CompletableFuture<Void> stored(final CompletionStage<Void> write, final Scheduler loop) {
        return write.toCompletableFuture().handleAsync((done, failure) -> {
            if (failure != null) {
                throw new UnavailableException("the datastore did not take the intent: " + cause(failure).getMessage(),
                    cause(failure));
            }
            return null;
        }, loop);
    }

    /** Returns a future that completes with another, or after a wait, whichever is first. */
    static CompletableFuture<Void> within(final CompletableFuture<Void> event, final Duration wait,
            final Scheduler loop) {
        if (event.isDone()) {
            return event;
        }
        final var either = new CompletableFuture<Void>();
        final var timer = loop.schedule(wait, () -> either.complete(null));
        event.thenRun(() -> {
            timer.cancel();
            either.complete(null);
        });
        return either;
    }
}
