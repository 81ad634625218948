package org.leeway.pcep.pcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.pcc.emulator.Emulator;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.Session;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.SessionListener;
import org.leeway.pcep.session.testing.MemoryNetwork;
import org.leeway.pcep.session.transport.PcepServer;

/** The emulator's Java API over real TCP. */
class EmulatorTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final InetAddress SOURCE = Addresses.parse("127.0.5.101");

    private final AtomicInteger markers = new AtomicInteger();
    private final Queue<DownReason.Kind> ends = new ConcurrentLinkedQueue<>();

    @Test
    void routersSynchronizeAndComeBackAfterADrop() throws IOException, InterruptedException, TimeoutException {
        try (var server = new PcepServer(address -> SessionConfig.PCE, Recorder::new);
                var emulator = new Emulator()) {
            var pce = server.listen(new InetSocketAddress("127.0.0.1", 0));
            var routers = emulator.addMany(PccConfig.of(pce, SOURCE)
                .withTimeouts(Timeouts.DEFAULT.withBackoff(Duration.ofMillis(10), Duration.ofMillis(100))), 20);
            routers.forEach(router -> router.add(Bench.DELEGATED));
            emulator.connect().awaitSynchronized(PATIENCE);
            await().until(() -> markers.get() == 20);

            var last = routers.get(19);
            last.dropConnection();
            await().until(() -> markers.get() == 21);
            last.change(plane -> plane.setAllReachable(false));
            await().until(() -> !last.lsp("static").orElseThrow().up());
            assertThat(routers.get(0).lsps()).allMatch(Lsp::up);
        }
    }

    @Test
    void everyRouterSendsItsCloseBeforeTheThreadsStop() throws IOException, InterruptedException, TimeoutException {
        try (var server = new PcepServer(address -> SessionConfig.PCE, Recorder::new)) {
            try (var emulator = new Emulator()) {
                emulator.addMany(PccConfig.of(server.listen(new InetSocketAddress("127.0.0.1", 0)), SOURCE), 150);
                emulator.connect().awaitSynchronized(PATIENCE);
            }
            await().untilAsserted(() -> assertThat(ends).hasSize(150).containsOnly(DownReason.Kind.CLOSED_BY_PEER));
        }
    }

    @Test
    void keepsTryingWhenItsSourceAddressCannotBeBound() throws IOException {
        var failures = new AtomicInteger();
        try (var server = new PcepServer(address -> SessionConfig.PCE, Recorder::new); var emulator = new Emulator()) {
            var config = PccConfig.of(server.listen(new InetSocketAddress("127.0.0.1", 0)), Bench.ROUTER_ID)
                .withTimeouts(Timeouts.DEFAULT.withBackoff(Duration.ofMillis(1), Duration.ofMillis(1)));
            emulator.add(config, new PccListener() {
                @Override
                public void onSessionDown(DownReason reason) {
                    failures.incrementAndGet();
                }
            }).connect();
            await().until(() -> failures.get() >= 3);
        }
    }

    @Test
    void waitingForARouterThatIsNotConnectedTimesOutAndNamesIt() {
        try (var emulator = new Emulator()) {
            emulator.add(PccConfig.of(MemoryNetwork.PCE, SOURCE));
            assertThatThrownBy(() -> emulator.awaitSynchronized(Duration.ZERO)).isInstanceOf(TimeoutException.class)
                .hasMessageContaining("127.0.5.101");
        }
    }

    private final class Recorder implements SessionListener {
        @Override
        public void onUp(Session session) {
            // The marker says more.
        }

        @Override
        public void onMessage(Session session, Message message) {
            if (message instanceof PcRpt report && report.reports().get(0).endOfSync()) {
                markers.incrementAndGet();
            }
        }

        @Override
        public void onDown(Session session, DownReason reason) {
            ends.add(reason.kind());
        }
    }
}
