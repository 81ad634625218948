package org.leeway.pcep.pce.internal;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Runs the searches whose results are booked, one at a time and away from the PCE's thread. Each sees what the ones
 * before it booked, so concurrent requests cannot claim the same bandwidth. Routers take turns, so that one with many
 * requests does not hold up the others.
 */
final class Planner {
    private final Map<Router, Turns> queues = new LinkedHashMap<>();
    private final World world;
    private final Executor searches;
    private boolean running;

    /**
     * A search on a snapshot of the network.
     *
     * @param work runs on another thread, and touches nothing of the PCE
     * @param stillFits tells whether the result can be booked, now that routers may have reported more LSPs
     */
    record Search<T>(Supplier<T> work, Predicate<T> stillFits) {
    }

    private record Job<T>(Router router, Function<Network, Search<T>> prepare, CompletableFuture<T> result) {
    }

    Planner(final World world, final Executor searches) {
        this.world = world;
        this.searches = searches;
    }

    /** Queues a search. What depends on the result runs before the next search is prepared, and must book it then. */
    <T> CompletableFuture<T> plan(final Router router, final boolean urgent,
            final Function<Network, Search<T>> prepare) {
        final var job = new Job<>(router, prepare, new CompletableFuture<T>());
        enqueue(job, urgent);
        if (!running) {
            running = true;
            world.loop.execute(this::next);
        }
        return job.result;
    }

    private void enqueue(final Job<?> job, final boolean urgent) {
        queues.computeIfAbsent(job.router, key -> new Turns()).add(job, urgent);
    }

    private void next() {
        running = !queues.isEmpty();
        if (running) {
            final var router = queues.keySet().iterator().next();
            final var turns = requireNonNull(queues.remove(router));
            final var job = turns.take();
            if (!turns.isEmpty()) {
                queues.put(router, turns);
            }
            run(job);
        }
    }

    private <T> void run(final Job<T> job) {
        final var network = world.network;
        completedFuture(network).thenApply(job.prepare)
            .thenCompose(search -> CompletableFuture.supplyAsync(search.work, searches)
                .thenAcceptAsync(result -> {
                    if (network == world.network && search.stillFits.test(result)) {
                        job.result.complete(result);
                    } else {
                        enqueue(job, false);
                    }
                }, world.loop))
            .whenCompleteAsync((done, failure) -> {
                if (failure != null) {
                    job.result.completeExceptionally(failure);
                }
                next();
            }, world.loop);
    }

    /** One router's jobs: those of callers and path requests go before those of the closed loop. */
    private static final class Turns {
        private final Queue<Job<?>> first = new ArrayDeque<>();
        private final Queue<Job<?>> later = new ArrayDeque<>();

        void add(final Job<?> job, final boolean urgent) {
            (urgent ? first : later).add(job);
        }

        Job<?> take() {
            return (first.isEmpty() ? later : first).remove();
        }

        boolean isEmpty() {
            return first.isEmpty() && later.isEmpty();
        }
    }
}
