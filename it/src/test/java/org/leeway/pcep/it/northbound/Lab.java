package org.leeway.pcep.it.northbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.awaitility.core.ThrowingRunnable;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.restconf.Json;
import org.leeway.pcep.cli.restconf.Restconf;
import org.leeway.pcep.cli.restconf.RestconfException;
import org.leeway.pcep.it.PccState;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.PccListener;
import org.leeway.pcep.pcc.Timeouts;
import org.leeway.pcep.pcc.emulator.Emulator;
import org.leeway.pcep.pcc.emulator.Router;

/**
 * A network for one test, and the routers that connect from it. From {@code a} to {@code d} the way by {@code b} is
 * quick (2,000 us) and the way by {@code c} is cheap (10,000 us). Each link has 1 Gbit/s. JSON is Gson's lenient kind.
 */
final class Lab implements AutoCloseable {
    static final String TAIL = "192.0.2.4";
    static final List<String> QUICK = List.of("west", "east");
    static final List<String> CHEAP = List.of("down", "up");
    static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final AtomicInteger ADDRESSES = new AtomicInteger();

    final Restconf restconf;
    /** The address and router-id of {@code a}, which no other test uses. */
    final String head = address();

    private final Controller controller;
    private final Emulator emulator = new Emulator();

    Lab(final Controller controller) throws IOException {
        this.controller = controller;
        restconf = controller.restconf();
        configure("");
        put("leeway-ted:ted", "{ted: {node: [%s], link: [%s]}}".formatted(
            String.join(",", node("a", head, 1), node("b", "192.0.2.2", 2), node("c", "192.0.2.3", 3),
                node("d", TAIL, 4)),
            String.join(",", link("west", "a", "b", 1, 1000, 20), link("east", "b", "d", 2, 1000, 20),
                link("down", "a", "c", 3, 5000, 10), link("up", "c", "d", 4, 5000, 10))));
    }

    static String address() {
        return "127.0.1." + ADDRESSES.incrementAndGet();
    }

    static JsonObject json(final String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }

    /** Returns the value at a path such as {@code relaxed/0/kind}, or the empty string. */
    static String text(final JsonObject root, final String path) {
        JsonElement at = root;
        for (var step : path.split("/")) {
            at = at instanceof JsonArray list ? list.get(Integer.parseInt(step)) : at.getAsJsonObject().get(step);
            if (at == null) {
                return "";
            }
        }
        return at.getAsString();
    }

    static List<String> links(final JsonObject outcome) {
        return Json.list(outcome, "link").stream().map(JsonElement::getAsString).toList();
    }

    static void eventually(final ThrowingRunnable assertion) {
        await().atMost(PATIENCE).pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(50)).untilAsserted(assertion);
    }

    static void assertBadRequest(final ThrowingCallable request, final String message) {
        assertThatThrownBy(request).hasMessageContaining(message)
            .isInstanceOfSatisfying(RestconfException.class, e -> assertThat(e.status()).isEqualTo(400));
    }

    /** RESTCONF answers a commit that was refused with 500, whatever the reason. */
    static void assertRefused(final ThrowingCallable write, final String message) {
        assertThatThrownBy(write).isInstanceOf(RestconfException.class).hasMessageContaining(message);
    }

    /** Replaces the settings, apart from the port. */
    void configure(final String leaves) throws IOException {
        put("leeway-pcep:pcep", "{pcep: {listen: {port: %d}%s}}"
            .formatted(controller.pcepAddress().getPort(), leaves.isEmpty() ? "" : "," + leaves));
    }

    void put(final String path, final String body) throws IOException {
        restconf.put(path, json(body).toString());
    }

    void patch(final String path, final String body) throws IOException {
        restconf.patch(path, json(body).toString());
    }

    void enable(final String link, final boolean enabled) throws IOException {
        patch("leeway-ted:ted/link=" + link, "{link: [{name: %s, enabled: %s}]}".formatted(link, enabled));
    }

    JsonObject rpc(final String name, final String leaves) throws IOException {
        return restconf.invoke("leeway-pcep:" + name, json("{" + leaves + "}").toString());
    }

    JsonObject compute(final String leaves) throws IOException {
        return rpc("compute-path", "source: '%s', destination: '%s'%s".formatted(head, TAIL, more(leaves)));
    }

    JsonObject create(final String name, final String leaves) throws IOException {
        return rpc("create-lsp", request(name, leaves));
    }

    JsonObject update(final String name, final String leaves) throws IOException {
        return rpc("update-lsp", key(name) + more(leaves));
    }

    JsonObject delete(final String name) throws IOException {
        return rpc("delete-lsp", key(name));
    }

    String request(final String name, final String leaves) {
        return key(name) + ", destination: '" + TAIL + "'" + more(leaves);
    }

    String intentPath(final String name) {
        return "leeway-pcep:intents/intent=" + head + "," + Restconf.key(name);
    }

    Optional<JsonObject> intent(final String name) throws IOException {
        return restconf.get(intentPath(name) + "?content=config");
    }

    /** Returns what lies at a path below {@code pcep-state}, or an empty object. */
    JsonObject state(final String path) throws IOException {
        return restconf.get("leeway-pcep:pcep-state/" + path + "?content=nonconfig").orElseGet(JsonObject::new);
    }

    JsonObject session(final String pcc) throws IOException {
        return new PccState(restconf, pcc).session().orElseGet(JsonObject::new);
    }

    /** Returns the state of one of the head end's LSPs, or an empty object. */
    JsonObject lsp(final String name) throws IOException {
        return new PccState(restconf, head).lsp(name).orElseGet(JsonObject::new);
    }

    Router router(final String address, final UnaryOperator<PccConfig> change, final PccListener listener) {
        return emulator.add(change.apply(PccConfig.of(controller.pcepAddress(), Addresses.parse(address))
            .withTimeouts(Timeouts.DEFAULT.withBackoff(Duration.ofMillis(50), Duration.ofMillis(200)))), listener);
    }

    Router connect() {
        return connect(config -> config);
    }

    Router connect(final UnaryOperator<PccConfig> change) {
        return connect(router(head, change, PccListener.NONE));
    }

    Router connect(final Router router) {
        router.connect();
        new PccState(restconf, Addresses.text(router.config().source())).awaitSynchronized(PATIENCE);
        return router;
    }

    @Override
    public void close() throws IOException {
        // The LSPs of a router that has left would keep their bandwidth.
        try (emulator) {
            if (restconf.get("leeway-pcep:intents?content=config&depth=1").isPresent()) {
                restconf.delete("leeway-pcep:intents");
            }
        }
    }

    private String key(final String name) {
        return "pcc: '%s', name: '%s'".formatted(head, name);
    }

    private static String more(final String leaves) {
        return leaves.isEmpty() ? "" : ", " + leaves;
    }

    private static String node(final String name, final String routerId, final int number) {
        return "{name: %s, router-id: '%s', node-sid: %d}".formatted(name, routerId, 16_000 + number);
    }

    private static String link(final String name, final String from, final String to, final int number,
            final int delay, final int cost) {
        return """
            {name: %s, from: %s, to: %s, delay: %d, te-metric: %d, igp-metric: %5$d, bandwidth: '1000000000',
             loss: '0.5', adjacency-sid: %d, local-address: '10.0.%d.1', remote-address: '10.0.%7$d.2'}"""
            .formatted(name, from, to, delay, cost, 24_000 + number, number);
    }
}
