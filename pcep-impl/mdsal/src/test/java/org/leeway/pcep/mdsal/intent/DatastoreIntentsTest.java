package org.leeway.pcep.mdsal.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.mdsal.config.Guards;
import org.leeway.pcep.mdsal.model.RequestNodes;
import org.leeway.pcep.mdsal.testing.Json;
import org.leeway.pcep.mdsal.testing.ManualExecutor;
import org.leeway.pcep.mdsal.testing.MemoryBroker;
import org.leeway.pcep.mdsal.tree.Data;
import org.leeway.pcep.mdsal.tree.Paths;
import org.leeway.pcep.mdsal.tree.YangModule;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.pce.request.UnavailableException;
import org.leeway.pcep.session.testing.VirtualScheduler;
import org.opendaylight.mdsal.common.api.DataValidationFailedException;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;

/** The test decides when the PCE's thread, the transactions and the datastore's listeners each run. */
class DatastoreIntentsTest {
    private final ManualExecutor listeners = new ManualExecutor();
    private final ManualExecutor transactions = new ManualExecutor();
    private final VirtualScheduler loop = new VirtualScheduler();
    private final MemoryBroker broker = new MemoryBroker(listeners);
    private final List<String> reports = new ArrayList<>();
    /** What a PCE would take to be stored. */
    private final Map<LspKey, Intent> believed = new HashMap<>();
    private final DatastoreIntents store = new DatastoreIntents(broker, loop, transactions, new IntentReports() {
        @Override
        public void intentWritten(final Intent intent) {
            reports.add("written " + intent.key().name() + " " + intent.request().color().orElseThrow());
            loop.execute(() -> believed.put(intent.key(), intent));
        }

        @Override
        public void intentRemoved(final LspKey key) {
            reports.add("removed " + key.name());
            loop.execute(() -> believed.remove(key));
        }

        @Override
        public void withdrawalFound(final LspKey key) {
            reports.add("withdrawal " + key.name());
        }
    });
    private final IntentFollower intents = IntentFollower.ofIntents(store);

    @BeforeEach
    void follow() {
        final var guards = Guards.register(broker);
        guards.intents().follow(intents);
        guards.withdrawals().follow(IntentFollower.ofWithdrawals(store));
    }

    @Test
    void concurrentWritesShareOneTransaction() {
        final var done = IntStream.range(0, 64).mapToObj(i -> store.put(intent("lsp" + i, 1))).toList();
        assertThat(done).noneMatch(write -> write.toCompletableFuture().isDone());
        settle();

        assertThat(done).allSatisfy(write -> assertThat(write).isCompleted());
        assertThat(broker.commits()).isOne();
        assertThat(colors()).hasSize(64);
        assertThat(reports).isEmpty();
    }

    @Test
    void writesToOneKeyKeepTheirOrder() {
        store.put(intent("a", 1));
        store.withdraw(key("a"));
        store.put(intent("a", 2));
        store.put(intent("b", 1));
        store.withdraw(key("b"));
        settle();

        assertThat(colors()).isEqualTo(Map.of("a", 2L));
        assertThat(broker.read("withdrawals")).isEqualTo(Json.of("{withdrawal: [{pcc: '127.0.0.2', name: b}]}"));
    }

    @Test
    void lateEchoesAreNotReported() {
        for (int color = 1; color < 4; color++) {
            store.put(intent("a", color));
            commit();
        }
        store.withdraw(key("a"));
        commit();
        store.removeWithdrawal(key("a"));
        commit();
        settle();

        assertThat(reports).isEmpty();
    }

    @Test
    void reportsWhatOthersWrite() {
        userWrites("a", 1);
        broker.merge("withdrawals", "{withdrawal: [{pcc: '127.0.0.2', name: gone}]}");
        settle();
        assertThat(intents.loaded()).isCompleted();
        userWrites("a", 1);
        settle();
        userWrites("a", 2);
        settle();
        broker.delete(Paths.INTENTS);
        settle();

        assertThat(reports).containsExactly("written a 1", "withdrawal gone", "written a 2", "removed a");
    }

    @Test
    void anIntentThatThePceHasYetToHearOfIsNotLost() {
        store.put(intent("a", 1));
        settle();
        userWrites("a", 2);
        final var withdrawn = store.withdraw(key("a"));
        settle();

        assertThat(withdrawn).isCompleted();
        assertThat(colors()).isEqualTo(Map.of("a", 2L));
        assertThat(reports).containsExactly("written a 2");
    }

    @Test
    void writeThatIsUndoneWhileItIsBeingReadIsNotMissed() {
        settle();
        userWrites("a", 1);
        listeners.runAll();
        loop.runUntilIdle();
        transactions.runAll();
        broker.delete(Paths.intent(key("a")));
        listeners.runAll();
        settle();

        assertThat(reports).containsExactly("written a 1", "removed a");
    }

    @Test
    void theStoreAndNotTheUserRetriesAfterConflict() {
        store.put(intent("a", 1));
        settle();
        broker.beforeNextCommit(() -> userWrites("a", 7));
        final var writes = List.of(store.put(intent("a", 2)), store.put(intent("b", 3)));
        settle();

        assertThat(writes).allSatisfy(write -> assertThat(write).isCompleted());
        assertThat(colors()).isEqualTo(Map.of("a", 7L, "b", 3L));
        assertThat(reports).containsExactly("written a 7");
    }

    @Test
    void userTransactionOnAnotherKeyMeetsNoConflict() throws Exception {
        final var tx = broker.newWriteOnlyTransaction();
        tx.put(LogicalDatastoreType.CONFIGURATION, Paths.intent(key("user")), RequestNodes.node(intent("user", 1)));
        store.put(intent("own", 2));
        settle();
        tx.commit().get();

        assertThat(colors()).isEqualTo(Map.of("user", 1L, "own", 2L));
    }

    @Test
    void briefFailureIsRiddenOut() {
        broker.failNextCommits(3);
        final var write = store.put(intent("a", 1));
        settle();

        assertThat(write).isCompleted();
        assertThat(colors()).containsKey("a");
    }

    @Test
    void lastingFailureIsToldAndThenHeals() {
        broker.failNextCommits(8);
        final var lost = store.put(intent("a", 1));
        settle();
        assertThatThrownBy(lost.toCompletableFuture()::join).hasCauseInstanceOf(UnavailableException.class)
            .hasMessageContaining("the shard has no leader");

        store.put(intent("a", 2));
        settle();
        assertThat(colors()).isEqualTo(Map.of("a", 2L));
        assertThat(reports).isEmpty();
    }

    @Test
    void refusedWriteFailsAlone() {
        // The first write is at fault, so the batches of four, two and one that hold it are refused.
        IntStream.range(0, 3).forEach(i -> broker.beforeNextCommit(() -> {
            throw new DataValidationFailedException(YangInstanceIdentifier.class, Paths.INTENTS, "not this one");
        }));
        final var writes = Stream.of("a", "b", "c", "d").map(name -> store.put(intent(name, 1))).toList();
        settle();

        assertThat(writes.get(0)).isCompletedExceptionally();
        assertThat(colors()).containsOnlyKeys("b", "c", "d");
    }

    @Test
    void requestWaitsForTheIntentWrittenBeforeIt() {
        userWrites("a", 1);
        listeners.runAll();
        final var seen = store.reported(key("a")).thenApply(ready -> List.copyOf(reports));
        settle();

        assertThat(seen).isCompletedWithValue(List.of("written a 1"));
    }

    @Test
    void thePceEndsWithWhatIsStoredInAnyInterleaving() {
        final var random = new Random(1);
        for (int round = 0; round < 100; round++) {
            for (int step = 0; step < 20; step++) {
                final var intent = intent("lsp" + random.nextInt(2), 1 + random.nextInt(3));
                switch (random.nextInt(8)) {
                    case 0 -> soon(random, () -> store.put(intent).thenRun(() -> believed.put(intent.key(), intent)));
                    case 1 -> soon(random, () -> store.withdraw(intent.key())
                        .thenRun(() -> believed.remove(intent.key())));
                    case 2 -> userWrites(intent.key().name(), intent.request().color().orElseThrow());
                    case 3 -> broker.delete(Paths.intent(intent.key()));
                    case 4 -> listeners.runAll();
                    case 5 -> transactions.runAll();
                    default -> loop.runUntilIdle();
                }
            }
            settle();
            assertThat(believed.values().stream().collect(Collectors.toMap(intent -> intent.key().name(),
                intent -> intent.request().color().orElseThrow()))).as("round %d", round).isEqualTo(colors());
        }
    }

    /** Runs a task on the PCE's thread, at times between a transaction's end and the reports that follow from it. */
    private void soon(final Random random, final Runnable task) {
        loop.execute(random.nextBoolean() ? task : () -> loop.execute(task));
    }

    private void commit() {
        do {
            loop.advance(Duration.ofSeconds(1));
        } while (transactions.runAll());
    }

    private void settle() {
        do {
            commit();
        } while (listeners.runAll());
    }

    private void userWrites(final String name, final long color) {
        broker.merge("intents", entry(name, color));
    }

    private Map<String, Long> colors() {
        final var list = broker.read("intents").getAsJsonArray("intent");
        return list == null ? Map.of() : list.asList().stream().map(JsonElement::getAsJsonObject)
            .collect(Collectors.toMap(entry -> entry.get("name").getAsString(),
                entry -> entry.get("color").getAsLong()));
    }

    private static String entry(final String name, final long color) {
        return "{intent: [{pcc: '127.0.0.2', name: %s, destination: '192.0.2.4', color: %d}]}".formatted(name, color);
    }

    private static Intent intent(final String name, final long color) {
        return RequestNodes.intent(
            Data.of(YangModule.PCEP, Json.container("intents", entry(name, color))).list("intent").get(0));
    }

    private static LspKey key(final String name) {
        return intent(name, 1).key();
    }
}
