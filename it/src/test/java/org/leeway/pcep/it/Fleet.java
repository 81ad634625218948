package org.leeway.pcep.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.leeway.pcep.cli.restconf.Json;
import org.leeway.pcep.cli.restconf.Restconf;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.Timeouts;
import org.leeway.pcep.pcc.emulator.Emulator;
import org.leeway.pcep.pcc.emulator.Router;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Ten routers around a hub, which outlive their controllers, and a record of the LSPs that were promised on them. */
final class Fleet implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final Logger LOG = LoggerFactory.getLogger(Fleet.class);
    private static final int ROUTERS = 10;
    private static final int CALLERS = 8;
    private static final String HUB = "198.51.100.1";

    private final Emulator emulator = new Emulator();
    private final ExecutorService callers = Executors.newFixedThreadPool(CALLERS);
    /** The PLSP-ID in each answer, by router and name. */
    private final Map<String, Integer> acknowledged = new ConcurrentHashMap<>();

    Fleet(final List<InetSocketAddress> pces) {
        // The routers keep their LSPs however slow the machine is, so that one which comes back as new is a fault.
        emulator.addMany(PccConfig.of(pces.get(0), Addresses.parse(address(0))).withPces(pces)
            .withTimeouts(Timeouts.DEFAULT.withCleanup(Duration.ofSeconds(5), Duration.ofHours(1))
                .withBackoff(Duration.ofMillis(200), Duration.ofMillis(200))), ROUTERS);
    }

    /** Adds the routers to the topology, and waits until the controller has their reports. */
    void connect(final Restconf restconf) throws IOException {
        restconf.patch("leeway-ted:ted", """
            {"ted": {"node": [{"name": "hub", "router-id": "%s", "node-sid": 17000}, %s], "link": [%s]}}""".formatted(
            HUB, each("""
                {"name": "spoke-%1$d", "router-id": "%2$s", "node-sid": 171%1$02d}"""), each("""
                {"name": "spoke-%1$d", "from": "spoke-%1$d", "to": "hub", "igp-metric": 1, "te-metric": 1}""")));
        emulator.connect();
        awaitReconciled(restconf);
    }

    /** Calls {@code create-lsp} for the LSPs with these numbers, several at a time. A call may fail. */
    CompletableFuture<Void> create(final Restconf restconf, final int from, final int to) {
        return CompletableFuture.allOf(IntStream.range(from, to).mapToObj(number -> CompletableFuture.runAsync(() -> {
            try {
                create(restconf, number);
            } catch (IOException e) {
                LOG.debug("LSP {} was not acknowledged", number, e);
            }
        }, callers)).toArray(CompletableFuture<?>[]::new));
    }

    /** Calls {@code create-lsp} once, and returns its output. */
    JsonObject create(final Restconf restconf, final int number) throws IOException {
        final var answer = restconf.invoke("leeway-pcep:create-lsp", """
            {"pcc": "%s", "name": "lsp-%d", "destination": "%s"}""".formatted(address(number), number, HUB));
        if (answer.has("plsp-id")) {
            acknowledged.putIfAbsent(address(number) + " lsp-" + number, answer.get("plsp-id").getAsInt());
        }
        return answer;
    }

    int acknowledged() {
        return acknowledged.size();
    }

    /** Counts the routers that have a session. */
    long connected() {
        return emulator.routers().stream().filter(Router::isSynchronized).count();
    }

    /**
     * Waits until each intent is on its router once and delegated, and the state says so. No acknowledged LSP may have
     * been lost or made anew.
     *
     * @return the number of intents
     */
    int awaitReconciled(final Restconf restconf) throws IOException {
        await().atMost(PATIENCE).pollInterval(Duration.ofMillis(200)).ignoreExceptionsInstanceOf(IOException.class)
            .untilAsserted(() -> {
                assertThat(connected()).as("routers with a session").isEqualTo(ROUTERS);
                final var pccs = ours(restconf.get("leeway-pcep:pcep-state?content=nonconfig"), "pcc", "address");
                assertThat(pccs).hasSize(ROUTERS)
                    .allMatch(pcc -> !Json.flag(pcc, "stale") && PccState.isSynchronized(pcc), "synchronized");
                final var intents = intents(restconf);
                assertThat(emulator.routers().stream().flatMap(router -> router.lsps().stream()
                    .map(lsp -> Addresses.text(router.config().source()) + " " + lsp.name())).sorted().toList())
                    .as("the routers' LSPs").isEqualTo(intents);
                assertThat(pccs.stream().flatMap(pcc -> Json.entries(pcc, "lsp").stream()
                    .filter(lsp -> Json.flag(lsp, "delegated")).map(lsp -> key(pcc, "address", lsp))).sorted().toList())
                    .as("the delegated LSPs in the state").isEqualTo(intents);
            });
        final var installed = new ConcurrentHashMap<String, Integer>();
        emulator.routers().forEach(router -> router.lsps().forEach(
            lsp -> installed.put(Addresses.text(router.config().source()) + " " + lsp.name(), lsp.plspId())));
        assertThat(installed.entrySet()).containsAll(acknowledged.entrySet());
        return installed.size();
    }

    @Override
    public void close() {
        callers.shutdownNow();
        emulator.close();
    }

    private static List<String> intents(final Restconf restconf) throws IOException {
        return ours(restconf.get("leeway-pcep:intents?content=config"), "intent", "pcc").stream()
            .map(intent -> key(intent, "pcc", intent)).sorted().toList();
    }

    private static List<JsonObject> ours(final Optional<JsonObject> parent, final String list, final String leaf) {
        final var addresses = IntStream.range(0, ROUTERS).mapToObj(Fleet::address).toList();
        return parent.stream().flatMap(found -> Json.entries(found, list).stream())
            .filter(entry -> addresses.contains(entry.get(leaf).getAsString())).toList();
    }

    private static String key(final JsonObject router, final String leaf, final JsonObject named) {
        return router.get(leaf).getAsString() + " " + named.get("name").getAsString();
    }

    private static String each(final String format) {
        return IntStream.range(0, ROUTERS).mapToObj(i -> format.formatted(i, address(i))).collect(joining(", "));
    }

    private static String address(final int number) {
        return "127.0.7." + (number % ROUTERS + 1);
    }
}
