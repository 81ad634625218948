package org.leeway.pcep.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.channel.nio.NioEventLoopGroup;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.session.DownReason.Kind;
import org.leeway.pcep.session.testing.RecordingListener;
import org.leeway.pcep.session.transport.PcepClient;

/** Sessions on real sockets. */
class TcpTest extends Loopback {
    @Test
    void malformedMessageTouchesNoOtherSession() throws IOException {
        var healthy = connect(ROUTER, SessionConfig.PCC);
        try (var socket = socket(NEIGHBOR, "Open ACTIVE", "Keepalive", "PCRpt 20100005 00000000",
                "bytes " + "00".repeat(100_000))) {
            assertThat(rest(socket)).endsWith(Script.hex("Close C3"));
        }
        assertThat(next(pce.downs).kind()).isEqualTo(Kind.PROTOCOL_ERROR);
        assertCarries(healthy);
        assertThat(healthy.atPce().peerAddress()).isEqualTo(healthy.atPcc().localAddress());
    }

    @Test
    void reconfigurationResetsOnlyTheSessionsWhoseOpenItAlters() {
        final var kept = connect(ROUTER, SessionConfig.PCC);
        connect(NEIGHBOR, SessionConfig.PCC);
        var live = SessionConfig.PCE.withSupport(new Support(Set.of(), Set.of(), Set.of()));
        server.reconfigure(peer -> peer.equals(ROUTER) ? live
            : live.withCapabilities(Capabilities.PCE.withRelax(false)));
        assertThat(next(pce.downs).kind()).isEqualTo(Kind.RECONFIGURED);
        assertThat(next(pcc.downs).kind()).isEqualTo(Kind.CLOSED_BY_PEER);
        assertThat(connect(NEIGHBOR, SessionConfig.PCC).atPcc().negotiation().negotiated().relax()).isFalse();
        kept.atPcc().send(Traffic.report(1));
        assertThat(next(pce.refusals).errors()).containsExactly(PcepError.UNSUPPORTED_OBJECT_CLASS);
        assertThat(pce.downs).isEmpty();
    }

    @Test
    void badConfigurationLeavesTheRunningOne() {
        var pair = connect(ROUTER, SessionConfig.PCC);
        assertThatThrownBy(() -> server.reconfigure(peer -> SessionConfig.PCE.withTimers(new Timers(30, 30))))
            .hasMessageContaining("dead timer");
        assertCarries(pair);
        assertCarries(connect(NEIGHBOR, SessionConfig.PCC));
    }

    @Test
    void theListenerMovesWithoutTouchingSessionsAndStaysIfItCannot() throws IOException {
        final var pair = connect(ROUTER, SessionConfig.PCC);
        var first = address;
        address = server.listen(new InetSocketAddress(Addresses.loopback(9), first.getPort()));
        assertThatThrownBy(() -> client.connect(NEIGHBOR, first, SessionConfig.PCC, pcc).join())
            .hasCauseInstanceOf(SessionFailedException.class).hasMessageContaining("refused");
        try (var busy = new ServerSocket(0, 1, Addresses.loopback(1))) {
            assertThatThrownBy(() -> server.listen((InetSocketAddress) busy.getLocalSocketAddress()))
                .isInstanceOf(IOException.class).hasMessageContaining("cannot listen on 127.0.0.1:");
        }
        assertCarries(pair);
        assertCarries(connect(NEIGHBOR, SessionConfig.PCC));
    }

    @Test
    void theListenerComesBackIfTheWildcardOnItsPortIsBusy() throws IOException {
        try (var busy = new ServerSocket(address.getPort(), 1, Addresses.loopback(9))) {
            assertThatThrownBy(() -> server.listen(new InetSocketAddress(busy.getLocalPort())))
                .isInstanceOf(IOException.class);
        }
        assertCarries(connect(ROUTER, SessionConfig.PCC));
    }

    @Test
    void secondConnectionGetsError9() throws IOException {
        var pair = connect(ROUTER, SessionConfig.PCC);
        try (var socket = socket(ROUTER, "Open ACTIVE")) {
            assertThat(rest(socket)).isEqualTo(Script.hex("PCErr E9/1"));
        }
        assertCarries(pair);
    }

    @Test
    void wholeSynchronizationArrivesInOrderThroughAPause() {
        var pair = connect(ROUTER, SessionConfig.PCC);
        pair.atPce().pauseReading();
        for (int id = 1; id <= 65_535; id++) {
            assertThat(pair.atPcc().send(Traffic.report(id))).isTrue();
        }
        assertThat(pair.atPce().counters().pcrptRcvd()).isLessThan(65_535);
        pair.atPce().resumeReading();
        soon().until(() -> pce.messages.size() == 65_535);
        assertThat(pce.messages.stream().mapToInt(message -> ((PcRpt) message).reports().get(0).lsp().plspId())
            .toArray()).isEqualTo(IntStream.rangeClosed(1, 65_535).toArray());
    }

    @Test
    void senderThatHeedsWritabilityStaysUnderASmallLimit() {
        var sender = new RecordingListener() {
            private int sent;

            @Override
            public void onUp(Session session) {
                onWritable(session);
            }

            @Override
            public void onWritable(Session session) {
                while (sent < 20_000 && session.isWritable()) {
                    session.send(Traffic.report(++sent));
                }
            }
        };
        client.connect(ROUTER, address,
            SessionConfig.PCC.withLimits(Limits.DEFAULT.withOutput(8_192, Duration.ofMinutes(1))), sender);
        soon().until(() -> pce.messages.size() == 20_000);
        assertThat(sender.downs).isEmpty();
    }

    @Test
    void peerThatStopsReadingCostsBoundedMemory() throws IOException {
        server.reconfigure(peer -> SessionConfig.PCE.withLimits(
            Limits.DEFAULT.withOutput(1 << 20, Duration.ofMinutes(1))));
        var healthy = connect(ROUTER, SessionConfig.PCC);
        try (var socket = socket(NEIGHBOR, "Open RELAX", "Keepalive")) {
            var session = next(pce.sessions);
            assertThat(session.peerAddress()).isEqualTo(socket.getLocalSocketAddress());
            var bulky = PcErr.of(PcepError.UNKNOWN_PLSP_ID, LspObject.of(1).withName("x".repeat(60_000)));
            assertThat(IntStream.range(0, 10_000).takeWhile(i -> session.send(bulky)).count()).isLessThan(10_000);
            assertThat(next(pce.downs).kind()).isEqualTo(Kind.OUTPUT_BLOCKED);
        }
        assertCarries(healthy);
    }

    @Test
    void manyClientsShareOneThread() {
        IntStream.range(0, 400).mapToObj(i -> attempt(Addresses.loopback(10 + i), SessionConfig.PCC)).toList()
            .forEach(CompletableFuture::join);
        soon().until(() -> pce.sessions.size() == 400);
        assertThat(pce.failures).isEmpty();
    }

    @Test
    void closingFreesThePortAndTheThreads() throws IOException {
        connect(ROUTER, SessionConfig.PCC);
        server.close();
        assertThat(pce.downs).extracting(DownReason::kind).containsExactly(Kind.CLOSED_LOCALLY);
        assertThat(next(pcc.downs).kind()).isEqualTo(Kind.CLOSED_BY_PEER);
        new ServerSocket(address.getPort(), 1, address.getAddress()).close();
        soon().until(() -> Thread.getAllStackTraces().keySet().stream()
            .noneMatch(thread -> thread.getName().startsWith("pcep-")));
    }

    @Test
    void onlyAllowedPrefixesConnectOrStay() throws IOException {
        final var kept = connect(ROUTER, SessionConfig.PCC);
        connect(Addresses.loopback(4), SessionConfig.PCC);
        server.reconfigure(peer -> SessionConfig.PCE, Admission.DEFAULT.withAllowed(
            List.of(new Admission.Prefix(Addresses.loopback(1), 30), new Admission.Prefix(Addresses.of("::"), 0))));
        assertThat(next(pce.downs).kind()).isEqualTo(Kind.RECONFIGURED);
        try (var socket = socket(Addresses.loopback(4))) {
            assertThat(rest(socket)).isEmpty();
        }
        assertCarries(kept);
        assertCarries(connect(NEIGHBOR, SessionConfig.PCC));
    }

    @Test
    void nioWorksButRefusesMd5() {
        var nio = new NioEventLoopGroup(1);
        try {
            var plain = new PcepClient(nio.next());
            assertCarries(new Pair(plain.connect(ROUTER, address, SessionConfig.PCC, pcc).join(), next(pce.sessions)));
            var signed = SessionConfig.PCC.withSecurity(Security.NONE.withMd5Key(new Md5Key("key")));
            assertThatThrownBy(() -> plain.connect(NEIGHBOR, address, signed, pcc)).hasMessageContaining("epoll");
        } finally {
            nio.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
        }
    }
}
