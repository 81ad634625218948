package org.leeway.pcep.mdsal.intent;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.base.Throwables;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leeway.pcep.mdsal.model.RequestNodes;
import org.leeway.pcep.pce.IntentStore;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.pce.request.UnavailableException;
import org.leeway.pcep.session.Scheduler;
import org.opendaylight.mdsal.common.api.DataValidationFailedException;
import org.opendaylight.mdsal.common.api.OptimisticLockFailedException;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The intents in the configuration datastore, which the PCE and its users both write.
 *
 * <p>It remembers what the PCE knows to be stored. A change event is only a hint, because it may be a late echo: where
 * it differs from that knowledge the entry is read again, after the PCE's own writes, and what still differs is
 * someone else's. One transaction is in flight at a time, and takes all that came up during the one before.
 *
 * <p>The state belongs to the PCE's thread, on which the PCE calls.
 */
public final class DatastoreIntents implements IntentStore {
    private static final Logger LOG = LoggerFactory.getLogger(DatastoreIntents.class);
    private static final int MAX_BATCH = 1000;
    private static final int MAX_ATTEMPTS = 8;
    private static final Duration RETRY_STEP = Duration.ofMillis(100);

    private final Map<LspKey, Stored> known = new HashMap<>();
    private final Deque<Write> writes = new ArrayDeque<>();
    private final Multiset<LspKey> unfinished = HashMultiset.create();
    private final Map<LspKey, CompletableFuture<Void>> toRead = new LinkedHashMap<>();
    private final Map<LspKey, CompletableFuture<Void>> beingRead = new LinkedHashMap<>();
    private final DOMDataBroker broker;
    private final Scheduler loop;
    private final Executor transactions;
    private final IntentReports reports;

    private boolean busy;
    private int batchLimit = MAX_BATCH;
    private int failures;

    /**
     * Makes the store.
     *
     * @param transactions may be blocked
     * @param reports called on {@code loop}, to which it hands its work in turn
     */
    public DatastoreIntents(final DOMDataBroker broker, final Scheduler loop, final Executor transactions,
            final IntentReports reports) {
        this.broker = broker;
        this.loop = loop;
        this.transactions = transactions;
        this.reports = reports;
    }

    @Override
    public CompletionStage<Void> put(final Intent intent) {
        // As it will read back, whatever the order of its constraints.
        final var stored = new Stored(IntentTransaction.parse(RequestNodes.node(intent), RequestNodes::intent), false);
        return write(intent.key(), current -> stored);
    }

    @Override
    public CompletionStage<Void> remove(final LspKey key) {
        return write(key, current -> current.withIntent(Optional.empty()));
    }

    @Override
    public CompletionStage<Void> withdraw(final LspKey key) {
        return write(key, current -> Stored.NOTHING.withWithdrawn(true));
    }

    @Override
    public CompletionStage<Void> putWithdrawal(final LspKey key) {
        return write(key, current -> current.withWithdrawn(true));
    }

    @Override
    public CompletionStage<Void> removeWithdrawal(final LspKey key) {
        return write(key, current -> current.withWithdrawn(false));
    }

    /** Completes once what others are known to have written for a key has been reported. Any thread may call. */
    public CompletableFuture<Void> reported(final LspKey key) {
        return CompletableFuture.supplyAsync(() -> toRead.getOrDefault(key,
            beingRead.getOrDefault(key, completedFuture(null))), loop).thenCompose(read -> read);
    }

    /** Takes hints of what is stored, and completes once those that are news have been reported. */
    CompletableFuture<Void> notice(final Map<LspKey, Predicate<Stored>> hints) {
        return CompletableFuture.supplyAsync(() -> {
            final var reads = hints.entrySet().stream()
                .filter(hint -> !hint.getValue().test(known(hint.getKey())))
                .map(hint -> read(hint.getKey()))
                .toArray(CompletableFuture<?>[]::new);
            wake();
            return CompletableFuture.allOf(reads);
        }, loop).thenCompose(reads -> reads);
    }

    private CompletionStage<Void> write(final LspKey key, final UnaryOperator<Stored> change) {
        final var write = new Write(key, known(key), change, new CompletableFuture<>());
        know(key, change.apply(write.known()));
        writes.add(write);
        unfinished.add(key);
        wake();
        return write.done();
    }

    private CompletableFuture<Void> read(final LspKey key) {
        return toRead.computeIfAbsent(key, absent -> new CompletableFuture<>());
    }

    private void wake() {
        if (!busy && !(writes.isEmpty() && toRead.isEmpty() && beingRead.isEmpty())) {
            busy = true;
            // After the tasks that are waiting, whose writes then share the transaction.
            loop.execute(this::start);
        }
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void start() {
        final var batch = Stream.generate(writes::remove).limit(Math.min(batchLimit, writes.size())).toList();
        if (beingRead.isEmpty()) {
            toRead.keySet().stream().limit(MAX_BATCH).toList().forEach(key -> beingRead.put(key, toRead.remove(key)));
        }
        final var others = new LinkedHashSet<>(beingRead.keySet());
        transactions.execute(() -> {
            try {
                final var stored = IntentTransaction.run(broker, batch, others);
                loop.execute(() -> succeeded(batch, stored));
            } catch (ExecutionException | RuntimeException e) {
                loop.execute(() -> failed(batch, e));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private void succeeded(final List<Write> batch, final Map<LspKey, Stored> stored) {
        failures = 0;
        batchLimit = Math.min(2 * batchLimit, MAX_BATCH);
        batch.forEach(write -> unfinished.remove(write.key()));
        // The PCE takes a write that completes to be later than any report so far, even if it gave way to one.
        Stream.concat(batch.stream(), writes.stream().filter(write -> stored.containsKey(write.key())))
            .forEach(write -> know(write.key(), write.change().apply(known(write.key()))));
        batch.forEach(write -> write.done().complete(null));
        stored.forEach(this::reconcile);
        List.copyOf(beingRead.values()).forEach(read -> read.complete(null));
        beingRead.clear();
        resume();
    }

    private void reconcile(final LspKey key, final Stored stored) {
        final var before = known(key);
        // The transaction of an unfinished write reads the key again.
        if (unfinished.contains(key) || stored.equals(before)) {
            return;
        }
        know(key, before.withWithdrawn(stored.withdrawn()));
        if (!stored.intent().equals(before.intent())) {
            stored.intent().ifPresentOrElse(reports::intentWritten, () -> reports.intentRemoved(key));
            // Not before the PCE has heard of it: a write that it decides on until then must give way.
            loop.execute(() -> {
                know(key, known(key).withIntent(stored.intent()));
                // A change back to what was known before did not look like news.
                read(key);
                wake();
            });
        }
        if (stored.withdrawn() && !before.withdrawn() && stored.intent().isEmpty()) {
            reports.withdrawalFound(key);
        }
    }

    private void failed(final List<Write> batch, final Exception failure) {
        final var causes = Throwables.getCausalChain(failure);
        final boolean conflict = causes.stream().anyMatch(OptimisticLockFailedException.class::isInstance);
        final boolean refused = causes.stream().anyMatch(DataValidationFailedException.class::isInstance);
        Lists.reverse(batch).forEach(writes::addFirst);
        if (refused && batch.size() > 1) {
            // Halve until the write at fault is alone.
            batchLimit = batch.size() / 2;
        } else if (refused || ++failures == MAX_ATTEMPTS) {
            failures = 0;
            giveUp(batch, failure);
        }
        loop.schedule(conflict || refused ? Duration.ZERO : RETRY_STEP.multipliedBy(failures + 1L), this::resume);
    }

    /** Fails a batch, and the later writes to its keys, which build on it. */
    private void giveUp(final List<Write> batch, final Exception failure) {
        LOG.warn("The configuration datastore failed a transaction with {} changes to intents", batch.size(), failure);
        final var keys = batch.stream().map(Write::key).collect(Collectors.toSet());
        final var lost = writes.stream().filter(write -> keys.contains(write.key())).toList();
        writes.removeIf(write -> keys.contains(write.key()));
        Lists.reverse(lost).forEach(write -> {
            unfinished.remove(write.key());
            know(write.key(), write.known());
            // A commit that timed out may yet have happened.
            read(write.key());
        });
        final var error = new UnavailableException(String.valueOf(Throwables.getRootCause(failure).getMessage()),
            failure);
        lost.forEach(write -> write.done().completeExceptionally(error));
    }

    private void resume() {
        busy = false;
        wake();
    }

    private Stored known(final LspKey key) {
        return known.getOrDefault(key, Stored.NOTHING);
    }

    private void know(final LspKey key, final Stored stored) {
        if (stored.equals(Stored.NOTHING)) {
            known.remove(key);
        } else {
            known.put(key, stored);
        }
    }
}
