package org.leeway.pcep.it;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinTask;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestInstance.Lifecycle;
import org.junit.jupiter.api.TestMethodOrder;
import org.leeway.pcep.cli.cluster.Cluster;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.controller.Ports;
import org.leeway.pcep.testkit.Prerequisites;

/** Three members and their routers. It runs in the profile {@code cluster}, and leaves its times in a file. */
@TestInstance(Lifecycle.PER_CLASS)
@TestMethodOrder(OrderAnnotation.class)
class ClusterIT {
    private static final int BATCH = 100;

    private final Path results = Prerequisites.repository().resolve("it/target/cluster");

    private Switchboard network;
    private Cluster cluster;
    private Fleet fleet;
    private int created;

    @BeforeAll
    void start() throws IOException {
        Files.writeString(Files.createDirectories(results).resolve("failover.txt"), "");
        network = new Switchboard();
        cluster = new Cluster(Distribution.home(), network.sites(Ports.free()), Ports.free());
        fleet = new Fleet(cluster.pcepAddresses());
        cluster.awaitReady(() -> { });
        fleet.connect(cluster.members().get(0).restconf());
    }

    @AfterAll
    void stop() throws IOException {
        try (var relays = network; var members = cluster; var routers = fleet) {
            for (var member : members.members()) {
                Files.copy(member.log(), results.resolve(Cluster.name(member) + ".log"), REPLACE_EXISTING);
            }
        }
    }

    @Test
    @Order(1)
    void oneMemberServesAndEveryMemberTakesRequests() throws Exception {
        final var active = active();
        for (var member : cluster.members()) {
            assertThat(listens(member)).isEqualTo(member == active);
            assertThat(fleet.create(member.restconf(), created++).get("status").getAsString()).isEqualTo("up");
            assertThatThrownBy(() -> member.restconf().patch("leeway-ted:ted", """
                {"ted": {"link": [{"name": "loose", "from": "hub", "to": "nowhere"}]}}"""))
                .hasMessageContaining("nowhere");
            member.restconf().patch("leeway-pcep:intents", """
                {"intents": {"intent": [{"pcc": "127.0.7.1", "name": "%s", "destination": "198.51.100.1"}]}}"""
                .formatted(Cluster.name(member)));
        }
        assertThat(fleet.awaitReconciled(active.restconf())).isEqualTo(6);
    }

    /** OpenDaylight's RESTCONF does not show the errors of an RPC that ran on another member. */
    @Test
    @Order(2)
    void badRpcFailsOnEveryMemberAndTheActiveOneSaysWhy() {
        final var active = active();
        for (var member : cluster.members()) {
            assertThatThrownBy(() -> member.restconf().invoke("leeway-pcep:compute-path", """
                {"source": "127.0.7.1"}""")).hasMessageContaining(member == active ? "destination" : "failed");
        }
    }

    @Test
    @Order(3)
    void killingTheActiveMemberLosesNothing() throws Exception {
        final var victim = active();
        final var calls = startCreating(victim);
        victim.kill();
        failOver("killed", victim, Instant.now(), calls);

        victim.restart();
        awaitRejoined(victim);
    }

    @Test
    @Order(4)
    void memberThatIsCutOffStopsActingAndLosesNothing() throws Exception {
        final var victim = active();
        final var calls = startCreating(victim);
        network.cut(victim.pcepAddress().getAddress());
        final var start = Instant.now();
        // The routers can still reach it, so it must be the one to send them away.
        final var stopped = ForkJoinTask.adapt(() -> {
            until(() -> !listens(victim));
            record("cut off: it has stopped listening", start);
            return victim;
        }).fork();
        failOver("cut off", victim, start, calls);
        stopped.get();

        network.heal();
        until(() -> !victim.isAlive());
        assertThat(victim.awaitExit()).as("the status that asks for a restart").isEqualTo(10);
        victim.restart();
        awaitRejoined(victim);
    }

    /** Returns when some creations have been answered, and others have not. */
    private CompletableFuture<Void> startCreating(final Controller member) {
        final int before = fleet.acknowledged();
        final var calls = fleet.create(member.restconf(), created, created + BATCH);
        created += BATCH;
        until(() -> fleet.acknowledged() >= before + BATCH / 2);
        return calls;
    }

    private void failOver(final String how, final Controller victim, final Instant start,
            final CompletableFuture<Void> calls) throws IOException {
        final var survivors = cluster.members().stream().filter(member -> member != victim).toList();
        until(() -> listens(survivors.get(0)) || listens(survivors.get(1)));
        record(how + ": another member listens", start);
        until(() -> cluster.active(survivors.get(0)).filter(survivors::contains).isPresent());
        fleet.awaitReconciled(survivors.get(0).restconf());
        record(how + ": the routers are reconciled", start);

        assertRpcsWork(survivors);
        record(how + ": RPCs work on both survivors", start);
        calls.join();
        fleet.create(survivors.get(1).restconf(), 0, created).join();
        assertThat(fleet.acknowledged()).isEqualTo(created);
        fleet.awaitReconciled(survivors.get(1).restconf());
    }

    private void awaitRejoined(final Controller member) throws IOException {
        member.awaitRunning(() -> { });
        assertRpcsWork(List.of(member));
        fleet.awaitReconciled(member.restconf());
    }

    /** A member hears by gossip where the RPCs have gone. */
    private void assertRpcsWork(final List<Controller> members) {
        for (var member : members) {
            final int number = created;
            await().atMost(Fleet.PATIENCE).ignoreExceptionsInstanceOf(IOException.class)
                .until(() -> fleet.create(member.restconf(), number).has("plsp-id"));
            created++;
        }
    }

    private Controller active() {
        return await().atMost(Fleet.PATIENCE)
            .until(() -> cluster.active(cluster.members().get(0)), Optional::isPresent).orElseThrow();
    }

    private void record(final String event, final Instant start) throws IOException {
        Files.writeString(results.resolve("failover.txt"),
            "%5.1f s  %s%n".formatted(Duration.between(start, Instant.now()).toMillis() / 1000.0, event), APPEND);
    }

    private static boolean listens(final Controller member) throws IOException, InterruptedException {
        return ListeningSockets.of(member.pid()).contains(member.pcepAddress());
    }

    private static void until(final Callable<Boolean> condition) {
        await().atMost(Fleet.PATIENCE).until(condition);
    }
}
