package org.leeway.pcep.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.netty.channel.EventLoopGroup;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.leeway.pcep.session.testing.RecordingListener;
import org.leeway.pcep.session.transport.EventLoops;
import org.leeway.pcep.session.transport.PcepClient;
import org.leeway.pcep.session.transport.PcepServer;

/** A server and a client on loopback TCP, for tests to extend. */
abstract class Loopback {
    static final InetAddress ROUTER = Addresses.loopback(2);
    static final InetAddress NEIGHBOR = Addresses.loopback(3);
    static final InetSocketAddress ANY_PORT = new InetSocketAddress(Addresses.loopback(1), 0);

    final RecordingListener pce = new RecordingListener();
    final RecordingListener pcc = new RecordingListener();
    final EventLoopGroup group = EventLoops.create("test-pcc", 1);
    final PcepClient client = new PcepClient(group);
    final PcepServer server = new PcepServer(peer -> SessionConfig.PCE, () -> pce);
    InetSocketAddress address;

    @BeforeEach
    void listen() throws IOException {
        address = server.listen(ANY_PORT);
    }

    @AfterEach
    void stop() {
        group.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
        server.close();
    }

    static ConditionFactory soon() {
        return await().pollInterval(Duration.ofMillis(5)).atMost(Duration.ofSeconds(60));
    }

    static <T> T next(Queue<T> queue) {
        return soon().until(queue::poll, Objects::nonNull);
    }

    CompletableFuture<Session> attempt(InetAddress source, SessionConfig config) {
        return client.connect(source, address, config, pcc).orTimeout(60, TimeUnit.SECONDS);
    }

    /** Connects, and returns the PCC's and the PCE's session. */
    Pair connect(InetAddress source, SessionConfig config) {
        return new Pair(attempt(source, config).join(), next(pce.sessions));
    }

    void assertCarries(Pair pair) {
        pair.atPcc().send(Traffic.report(1));
        assertThat(next(pce.messages)).isEqualTo(Traffic.report(1));
        pair.atPce().send(Traffic.update(1));
        assertThat(next(pcc.messages)).isEqualTo(Traffic.update(1));
    }

    /** Connects a plain socket, and sends it these messages in one write. */
    Socket socket(InetAddress source, String... messages) throws IOException {
        var socket = new Socket(address.getAddress(), address.getPort(), source, 0);
        socket.setSoTimeout(60_000);
        socket.getOutputStream().write(
            HexFormat.of().parseHex(Stream.of(messages).map(Script::hex).collect(Collectors.joining())));
        return socket;
    }

    static String rest(Socket socket) throws IOException {
        return HexFormat.of().formatHex(socket.getInputStream().readAllBytes());
    }

    record Pair(Session atPcc, Session atPce) {
    }
}
