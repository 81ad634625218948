package org.leeway.pcep.pce.internal;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Runs the searches whose results are booked, one at a time and away from the PCE's thread. A result counts only if it
 * fits beside what those before it booked, so concurrent requests cannot claim the same bandwidth. Routers take turns,
 * so that one with many requests does not hold up the others.
 *
 * <p>Changing threads costs as much as a search, so while results keep fitting, more and more go over together.
 */
final class Planner {
    private static final int MAX_BATCH = 64;

    private final Map<Router, Turns> queues = new LinkedHashMap<>();
    private final Deque<Job<?>> displaced = new ArrayDeque<>();
    private final World world;
    private final Executor searches;
    private boolean running;
    private int batchSize = 1;

    /**
     * A search on a snapshot of the network.
     *
     * @param work runs on another thread, and touches nothing of the PCE
     * @param stillFits tells whether the result can be booked, now that other LSPs may have come or moved
     * @param thorough whether {@code stillFits} notices all that the searches before it could have changed; if not,
     *     it waits until those are booked
     */
    record Search<T>(Supplier<T> work, Predicate<T> stillFits, boolean thorough) {
        Search(final Supplier<T> work, final Predicate<T> stillFits) {
            this(work, stillFits, false);
        }
    }

    private record Job<T>(Router router, Function<Network, Search<T>> prepare, CompletableFuture<T> result) {
    }

    Planner(final World world, final Executor searches) {
        this.world = world;
        this.searches = searches;
    }

    /** Queues a search. What depends on the result runs before the next result is judged, and must book it then. */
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
        final var network = world.network;
        final var batch = new ArrayList<Attempt<?>>();
        while (batch.size() < batchSize && !(displaced.isEmpty() && queues.isEmpty())) {
            final Job<?> job = displaced.isEmpty() ? takeTurn() : displaced.remove();
            final Attempt<?> attempt = new Attempt<>(job, network);
            if (!batch.isEmpty() && !attempt.isThorough()) {
                displaced.addFirst(job);
                break;
            }
            batch.add(attempt);
        }
        running = !batch.isEmpty();
        if (running) {
            CompletableFuture.runAsync(() -> batch.forEach(Attempt::search), searches)
                .thenRunAsync(() -> conclude(batch, network), world.loop);
        }
    }

    private Job<?> takeTurn() {
        final var router = queues.keySet().iterator().next();
        final var turns = requireNonNull(queues.remove(router));
        final var job = turns.take();
        if (!turns.isEmpty()) {
            queues.put(router, turns);
        }
        return job;
    }

    private void conclude(final List<Attempt<?>> batch, final Network network) {
        final var again = new ArrayList<Job<?>>();
        for (var attempt : batch) {
            if (network != world.network || !attempt.conclude()) {
                again.add(attempt.job);
            }
        }
        batchSize = again.isEmpty() ? Math.min(Math.max(batchSize, 2 * batch.size()), MAX_BATCH) : 1;
        // One that lost to its own batch keeps its place. One that lost even alone must not hold up the others.
        again.forEach(batch.size() > 1 ? displaced::add : job -> enqueue(job, false));
        world.loop.execute(this::next);
    }

    /** A job on its way through a batch. Whatever fails in it fails that job alone. */
    private static final class Attempt<T> {
        private final CompletableFuture<Void> turn = new CompletableFuture<>();
        private final Job<T> job;
        private final CompletableFuture<Search<T>> search;
        private final CompletableFuture<T> found;

        Attempt(final Job<T> job, final Network network) {
            this.job = job;
            search = completedFuture(network).thenApply(job.prepare);
            found = search.thenCombine(turn, (prepared, now) -> prepared.work.get());
        }

        boolean isThorough() {
            return search.isCompletedExceptionally() || search.join().thorough;
        }

        void search() {
            turn.complete(null);
        }

        /** Ends the job, unless its result no longer fits. */
        boolean conclude() {
            found.thenAccept(result -> {
                if (search.join().stillFits.test(result)) {
                    job.result.complete(result);
                }
            }).exceptionally(failure -> {
                job.result.completeExceptionally(failure);
                return null;
            });
            return job.result.isDone();
        }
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
