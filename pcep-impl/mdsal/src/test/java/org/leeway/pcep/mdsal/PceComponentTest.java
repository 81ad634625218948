package org.leeway.pcep.mdsal;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.MoreExecutors;
import com.google.gson.JsonObject;
import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.path.PathEngine;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.mdsal.testing.Json;
import org.leeway.pcep.mdsal.testing.MemoryBroker;
import org.leeway.pcep.mdsal.tree.YangModule;
import org.leeway.pcep.path.ExactPathEngine;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.pcc.Lsp;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.Timeouts;
import org.leeway.pcep.pcc.emulator.Emulator;
import org.leeway.pcep.pcc.emulator.Router;
import org.opendaylight.mdsal.dom.api.DOMRpcResult;
import org.opendaylight.mdsal.dom.broker.DOMNotificationRouter;
import org.opendaylight.mdsal.dom.broker.DOMRpcRouter;
import org.opendaylight.mdsal.dom.spi.FixedDOMSchemaService;
import org.opendaylight.mdsal.singleton.api.ClusterSingletonService;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.RpcError;
import org.opendaylight.yangtools.yang.model.api.stmt.SchemaNodeIdentifier.Absolute;

/** The real PCE on MD-SAL's in-memory broker, with an emulated router over loopback. */
class PceComponentTest {
    private static final String VIDEO = "pcc: '127.0.0.1', name: video, destination: '192.0.2.3'";
    private static final String PATH = "{source: '127.0.0.1', destination: '192.0.2.3'}";

    private final ExecutorService listeners = Executors.newSingleThreadExecutor();
    private final MemoryBroker broker = new MemoryBroker(listeners);
    private final DOMRpcRouter rpcs = new DOMRpcRouter(new FixedDOMSchemaService(Json.MODELS));
    private final DOMNotificationRouter notifications = new DOMNotificationRouter(16);
    private final Emulator emulator = new Emulator();
    private final List<PceComponent> running = new ArrayList<>();
    private final List<ClusterSingletonService> members = new ArrayList<>();

    private int port;

    @BeforeEach
    void configure() throws IOException {
        try (var probe = listenOn(0)) {
            port = probe.getLocalPort();
        }
        broker.put("pcep", """
            {listen: {port: %d}, capabilities: {down: true}, timers: {hold-down-timer: 0}}""".formatted(port));
        broker.put("ted", """
            {node: [{name: a, router-id: '127.0.0.1', node-sid: 16001}, {name: b, node-sid: 16002},
                    {name: c, router-id: '192.0.2.3', node-sid: 16003}],
             link: [{name: ab, from: a, to: b, delay: 10, te-metric: 1, igp-metric: 1},
                    {name: bc, from: b, to: c, delay: 10, te-metric: 1, igp-metric: 1},
                    {name: ac, from: a, to: c, delay: 99, te-metric: 9, igp-metric: 9}]}""");
    }

    @AfterEach
    void stopAll() {
        stop();
        emulator.close();
        notifications.close();
        rpcs.close();
        listeners.shutdown();
    }

    @Test
    void restartFinishesWhatWasUnderWayAndDuplicatesNothing() throws Exception {
        start(null);
        final var router = connect();
        final int plspId = call("create-lsp", "{" + VIDEO + "}").get("plsp-id").getAsInt();
        call("create-lsp", "{" + VIDEO.replace("video", "old") + "}");
        stop();

        broker.put("intents", "{intent: [{%s}, {%s}]}".formatted(VIDEO, VIDEO.replace("video", "new")));
        broker.put("withdrawals", "{withdrawal: [{pcc: '127.0.0.1', name: old}]}");
        start(null);

        eventually(() -> {
            assertThat(router.lsps()).extracting(Lsp::name).containsExactlyInAnyOrder("video", "new");
            assertThat(broker.read("withdrawals").keySet()).isEmpty();
        });
        assertThat(router.lsp("video").orElseThrow().plspId()).isEqualTo(plspId);
    }

    @Test
    void stopLeavesNoStateRpcPortOrThread() throws IOException {
        start(null);
        connect();
        assertThat(threads()).isNotEmpty();
        stop();

        assertThat(broker.read("pcep-state").keySet()).isEmpty();
        assertThatThrownBy(() -> call("compute-path", PATH)).hasMessageContaining("No implementation");
        listenOn(port).close();
        eventually(() -> assertThat(threads()).isEmpty());
    }

    @Test
    void servesOnlyWhileTheClusterChoosesIt() throws Exception {
        start(null);
        final var router = connect();
        call("create-lsp", "{" + VIDEO + "}");

        members.get(0).closeServiceInstance().get();
        listenOn(port).close();
        assertThatThrownBy(() -> call("compute-path", PATH)).hasMessageContaining("No implementation");
        broker.merge("intents", "{intent: [{%s}]}".formatted(VIDEO.replace("video", "new")));

        members.get(0).instantiateServiceInstance();
        eventually(() -> assertThat(router.lsps()).extracting(Lsp::name).containsExactlyInAnyOrder("video", "new"));
    }

    @Test
    void stopFailsTheCallsInProgress() throws Exception {
        start(null);
        connect();
        final var committing = new Semaphore(0);
        final var goOn = new Semaphore(0);
        broker.beforeNextCommit(() -> {
            committing.release();
            goOn.acquireUninterruptibly();
        });
        final var call = invoke("create-lsp", "{" + VIDEO + "}");
        call.addListener(goOn::release, MoreExecutors.directExecutor());
        committing.acquire();
        stop();

        assertThat(call.get().errors()).extracting(RpcError::getTag).containsExactly(ErrorTag.RESOURCE_DENIED);
    }

    @Test
    void failedBindKeepsTheOldListenerAndIsRetried() throws IOException {
        start(null);
        final int wanted;
        try (var taken = listenOn(0)) {
            wanted = taken.getLocalPort();
            broker.merge("pcep", "{listen: {port: " + wanted + "}}");
            eventually(() -> assertThat(listen().toString()).contains("cannot listen on 127.0.0.1:" + wanted));
            assertThat(listen().get("port").getAsInt()).isEqualTo(port);
            connect();
        }
        eventually(() -> assertThat(listen()).isEqualTo(Json.of("{address: '127.0.0.1', port: " + wanted + "}")));
    }

    @Test
    void invalidStoredSettingsAreShownAndNoOneIsLetIn() {
        broker.merge("pcep", "{timers: {dead-timer: 1}}");
        start(null);
        assertThat(listen().keySet()).containsExactly("error");
        assertThat(listen().toString()).contains("timers/dead-timer");

        broker.merge("pcep", "{timers: {dead-timer: 100}}");
        eventually(() -> assertThat(listen().keySet()).containsExactlyInAnyOrder("address", "port"));
    }

    @Test
    void anotherEngineTakesThePlaceOfOurs() throws Exception {
        start(topology -> new ExactPathEngine().prepare(new Topology(topology.nodes(),
            topology.links().stream().map(link -> link.withEnabled("ac".equals(link.name()))).toList())));

        assertThat(call("compute-path", PATH).get("link").toString()).isEqualTo("[\"ac\"]");
    }

    @Test
    void eachNotificationComesAfterItsState() throws Exception {
        final var heard = new LinkedBlockingQueue<Heard>();
        notifications.notificationService().registerNotificationListener(notification -> {
            final var name = notification.getType().lastNodeIdentifier().getLocalName();
            heard.add(new Heard(name, Json.content(notification.getBody(), name).toString(), state()));
        }, Stream.of("session-up", "session-down", "lsp-relaxed", "lsp-restored", "lsp-held-down", "lsp-up")
            .map(name -> Absolute.of(YangModule.PCEP.qname(name))).toList());
        start(null);

        final var router = connect().change(plane -> plane.takeLabel(15_001));
        expect(heard, "session-up", "'down':true", "'session':");
        call("create-lsp", "{" + VIDEO + ", binding-sid: 15001, accept-down: [binding-unavailable],"
            + "constraints: {delay: {max: 50, optional: true}}}");
        expect(heard, "lsp-held-down", "'name':'video'", "'held-down':true");
        router.change(plane -> plane.freeLabel(15_001));
        expect(heard, "lsp-up", "'link':['ab','bc']", "'binding-sid':15001");
        broker.merge("ted", "{link: [{name: bc, enabled: false}]}");
        expect(heard, "lsp-relaxed", "'achieved':'99'", "'achieved':'99'");
        broker.merge("ted", "{link: [{name: bc, enabled: true}]}");
        expect(heard, "lsp-restored", "'restored':['delay']", "'link':['ab','bc']");
        router.disconnect();
        expect(heard, "session-down", "'reason':", "'stale':true");
    }

    private record Heard(String name, String body, String state) {
    }

    private static void expect(final BlockingQueue<Heard> queue, final String name, final String inBody,
            final String inState) throws InterruptedException {
        final var heard = requireNonNull(queue.poll(20, TimeUnit.SECONDS), name);
        assertThat(heard.name()).isEqualTo(name);
        assertThat(heard.body().replace('"', '\'')).contains(inBody);
        assertThat(heard.state().replace('"', '\'')).contains(inState);
    }

    private void start(final @Nullable PathEngine engine) {
        running.add(new PceComponent(broker, rpcs.rpcProviderService(), notifications.notificationPublishService(),
            service -> {
                members.add(service);
                service.instantiateServiceInstance();
                return service::closeServiceInstance;
            }, engine));
        eventually(() -> assertThat(listen()).isNotNull());
    }

    private void stop() {
        running.forEach(PceComponent::close);
        running.clear();
    }

    private Router connect() {
        final var address = Addresses.parse("127.0.0.1");
        final var router = emulator.add(PccConfig.of(new InetSocketAddress(address, port), address)
            .withCapabilities(offer -> offer.withDownCapable(true))
            .withTimeouts(Timeouts.DEFAULT.withBackoff(Duration.ofMillis(20), Duration.ofMillis(100)))).connect();
        eventually(() -> assertThat(state()).contains("\"synchronized\":true"));
        return router;
    }

    private ListenableFuture<? extends DOMRpcResult> invoke(final String rpc, final String input) {
        return rpcs.rpcService().invokeRpc(YangModule.PCEP.qname(rpc), Json.input(rpc, input));
    }

    private JsonObject call(final String rpc, final String input) throws ExecutionException, InterruptedException {
        final var result = invoke(rpc, input).get();
        assertThat(result.errors()).isEmpty();
        return Json.content(result.value(), rpc, "output");
    }

    private String state() {
        return broker.read("pcep-state").toString();
    }

    private JsonObject listen() {
        return broker.read("pcep-state").getAsJsonObject("listen");
    }

    private static List<String> threads() {
        return Thread.getAllStackTraces().keySet().stream().map(Thread::getName)
            .filter(name -> name.matches("(leeway-(?!pcc)|pcep-).*")).toList();
    }

    private static ServerSocket listenOn(final int number) throws IOException {
        return new ServerSocket(number, 1, NetUtil.LOCALHOST4);
    }

    private static void eventually(final ThrowingRunnable assertion) {
        await().atMost(Duration.ofSeconds(20)).pollInterval(Duration.ofMillis(10)).untilAsserted(assertion);
    }
}
