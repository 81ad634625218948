package org.leeway.pcep.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.message.Keepalive;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.Update;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.session.DownReason.Kind;
import org.leeway.pcep.session.testing.MemoryNetwork;
import org.leeway.pcep.session.testing.RecordingListener;
import org.leeway.pcep.session.testing.VirtualScheduler;
import org.leeway.pcep.testkit.Prerequisites;

/** Two real sessions joined in memory: what the scripts cannot show. */
class SessionTest {
    private static final InetAddress ROUTER = Addresses.loopback(2);

    private final VirtualScheduler scheduler = new VirtualScheduler();
    private final MemoryNetwork network = new MemoryNetwork(scheduler);
    private final RecordingListener pce = new RecordingListener();
    private final RecordingListener pcc = new RecordingListener();

    @BeforeEach
    void listen() {
        network.listen(address -> SessionConfig.PCE, () -> pce);
    }

    @ParameterizedTest
    @CsvSource({"false,false", "false,true", "true,false", "true,true"})
    void relaxAndDownNeedBothSides(boolean atPce, boolean atPcc) {
        network.reconfigure(address -> SessionConfig.PCE.withCapabilities(
            Capabilities.PCE.withRelax(atPce).withDownCapable(!atPce)));
        connect(SessionConfig.PCC.withCapabilities(Capabilities.PCC.withRelax(atPcc).withDownCapable(!atPcc)));
        assertThat(pce.session().negotiation().received()).isEqualTo(pcc.session().negotiation().advertised());
        for (var side : List.of(pce, pcc)) {
            assertThat(side.session().negotiation().negotiated().relax()).isEqualTo(atPce && atPcc);
            assertThat(side.session().negotiation().negotiated().downCapable()).isEqualTo(!atPce && !atPcc);
        }
    }

    @ParameterizedTest
    @CsvSource({"ACTIVE,true", "DOWN,false", "ACTIVE,false"})
    void theValidationTlvIsIgnoredUnlessAgreed(String open, boolean ours) {
        var peer = network.rawPce();
        connect(SessionConfig.PCC.withCapabilities(Capabilities.PCC.withDownCapable(ours)));
        peer.handshake(Script.hex("Open " + open)).send(Script.hex("PCUpd SRP_DOWN LSP ERO"));
        assertThat(((PcUpd) pcc.messages.remove()).updates().get(0).srp().acceptDown()).isEmpty();
    }

    @Test
    void everyMessageOfARealFrrSessionIsAccepted() throws IOException {
        var sent = Files.readAllLines(Prerequisites.shared("data/frames/frr-8.4.4-session.hex")).stream()
            .filter(line -> line.startsWith("pcc>pce")).map(line -> line.split(" ")[2]).toList();
        var peer = network.rawPcc(ROUTER).handshake(sent.get(0));
        sent.stream().skip(2).forEach(peer::send);
        assertThat(peer.take()).isEmpty();
        assertThat(pce.messages).hasSize(sent.size() - 2);
        assertThat(pce.session().negotiation().negotiated()).isEqualTo(Capabilities.PCC.withRelax(false)
            .withPathSetupTypes(Set.of(PathSetupType.SR_MPLS)).withMsd(OptionalInt.of(10)));
    }

    @Test
    void ciscoReportIsAccepted() throws IOException {
        var peer = network.rawPcc(ROUTER).handshake(Script.hex("Open EARLY_SR"));
        peer.send(Files.readString(Prerequisites.shared("data/frames/report_cisco_pcc.hex")));
        assertThat(peer.take()).isEmpty();
        assertThat(pce.messages).hasSize(1);
        assertThat(pce.session().counters().unknownObjectsSkipped()).isOne();
    }

    @Test
    void keepalivesHoldAnIdleSessionAndTheDeadTimerEndsACutOne() {
        connect(SessionConfig.PCC);
        network.link(ROUTER).delay(Duration.ofSeconds(2));
        scheduler.advance(Duration.ofHours(1));
        assertThat(pce.downs).isEmpty();
        network.link(ROUTER).blackHole();
        scheduler.advance(Duration.ofSeconds(122));
        assertDown(pce, Kind.DEAD_TIMER_EXPIRED);
        assertDown(pcc, Kind.DEAD_TIMER_EXPIRED);
        assertThat(scheduler.pending()).isZero();
    }

    @Test
    void theDeadTimerWaitsWhileReadingIsPaused() {
        var peer = network.rawPcc(ROUTER).handshake(Script.hex("Open ACTIVE"));
        pce.session().pauseReading();
        peer.send(Script.hex("PCRpt LSP_END ERO0"));
        scheduler.advance(Duration.ofMinutes(11));
        assertThat(pce.messages).isEmpty();
        pce.session().resumeReading();
        scheduler.advance(Duration.ofSeconds(119));
        assertThat(pce.messages).hasSize(1);
        assertThat(pce.downs).isEmpty();
        scheduler.advance(Duration.ofSeconds(1));
        assertDown(pce, Kind.DEAD_TIMER_EXPIRED);
    }

    @Test
    void theRoleCanAddAnErrorAndCloseBeforeTheNextMessage() {
        var strict = new RecordingListener() {
            @Override
            public void onRefused(Session session, Refusal refusal) {
                session.send(PcErr.of(PcepError.REPORT_NOT_PROCESSED, refusal.lsps().get(0)));
                session.close(CloseReason.NO_EXPLANATION, "synchronization\nfailed");
            }
        };
        network.listen(address -> SessionConfig.PCE, () -> strict);
        var peer = network.rawPcc(ROUTER).handshake(Script.hex("Open RELAX"));
        peer.send(Script.hex("PCRpt SRP0 LSP ERO") + Script.hex("PCRpt LSP_END/P ERO0/P"));
        assertThat(peer.takeHex()).containsExactly(Script.hex("PCErr SRP0 E10/1"), Script.hex("PCErr E20/1 LSP"),
            Script.hex("Close C1"));
        assertThat(strict.messages).isEmpty();
        assertThat(strict.downs.remove().toString()).startsWith("closed locally: synchronization").doesNotContain("\n");
        assertThat(strict.session().send(Keepalive.INSTANCE)).isFalse();
    }

    @Test
    void anExceptionInAListenerClosesThatSessionOnly() {
        var faulty = new RecordingListener() {
            @Override
            public void onMessage(Session session, Message message) {
                throw new IllegalStateException("a bug");
            }
        };
        network.listen(address -> SessionConfig.PCE, () -> faulty);
        connect(SessionConfig.PCC);
        var other = network.rawPcc(Addresses.loopback(3)).handshake(SessionConfig.PCC);
        pcc.session().send(Traffic.report(1));
        assertThat(other.isClosed()).isFalse();
        assertDown(faulty, Kind.INTERNAL_ERROR);
        assertDown(pcc, Kind.CLOSED_BY_PEER);
    }

    @Test
    void unknownRepliesAreAnsweredUpToALimit() {
        connect(SessionConfig.PCC);
        for (int i = 1; i <= 5; i++) {
            assertThat(pcc.downs).isEmpty();
            pcc.session().refuseUnknownRequest(RpObject.of(i, PathSetupType.SR_MPLS));
            scheduler.runUntilIdle();
            assertThat(((PcErr) pce.messages.remove()).errors()).containsExactly(PcepError.UNKNOWN_REQUEST);
        }
        assertThat(pce.downs.remove().detail()).contains("unknown requests");
    }

    @Test
    void tooLongAMessageFailsItsSenderOnly() {
        connect(SessionConfig.PCC);
        var huge = PcUpd.of(Update.of(SrpObject.of(1, PathSetupType.SR_MPLS), LspObject.of(1),
            Ero.ofLabels(IntStream.range(100, 8_290).toArray()), List.of()));
        assertThatThrownBy(() -> pce.session().send(huge)).isInstanceOf(IllegalArgumentException.class)
            .hasMessageContaining("65535");
        assertThat(pce.session().send(Traffic.update(1))).isTrue();
    }

    @Test
    void peerThatStopsReadingIsClosedInTime() {
        network.rawPcc(ROUTER).handshake(SessionConfig.PCC).setReading(false);
        IntStream.rangeClosed(1, 10_000).forEach(id -> pce.session().send(Traffic.update(id)));
        scheduler.advance(Duration.ofSeconds(119));
        assertThat(pce.session().isWritable()).isFalse();
        assertThat(pce.downs).isEmpty();
        scheduler.advance(Duration.ofSeconds(1));
        assertDown(pce, Kind.OUTPUT_BLOCKED);
    }

    @Test
    void secondConnectionIsRefusedAndTheFirstKept() {
        connect(SessionConfig.PCC);
        var second = network.rawPcc(ROUTER);
        scheduler.advance(Duration.ofSeconds(1));
        assertThat(second.takeHex()).containsExactly(Script.hex("PCErr E9/1"));
        assertThat(second.isClosed()).isTrue();
        assertThat(pce.downs).isEmpty();
    }

    @Test
    void ofTwoHalfOpenConnectionsTheFirstToOpenWins() {
        var idle = network.rawPcc(ROUTER);
        connect(SessionConfig.PCC);
        assertThat(idle.send(Script.hex("Open PLAIN")).takeHex()).endsWith(Script.hex("PCErr E9/1"));
        assertThat(pce.sessions).hasSize(1);
    }

    @Test
    void reconnectionMayOvertakeTheEndOfTheOldConnection() {
        connect(SessionConfig.PCC);
        var old = network.link(ROUTER);
        var again = connect(SessionConfig.PCC);
        old.drop();
        scheduler.advance(Duration.ofSeconds(1));
        assertThat(again).isCompleted();
        assertDown(pce, Kind.CONNECTION_LOST);
    }

    @Test
    void sessionsAndHalfOpenConnectionsAreLimited() {
        network.reconfigure(address -> SessionConfig.PCE, Admission.DEFAULT.withLimits(1, 2));
        connect(SessionConfig.PCC);
        var waiting = network.rawPcc(Addresses.loopback(3));
        assertThat(network.rawPcc(Addresses.loopback(4)).isClosed()).isFalse();
        assertThat(network.rawPcc(Addresses.loopback(5)).isClosed()).isTrue();
        assertThat(waiting.send(Script.hex("Open PLAIN")).takeHex()).endsWith(Script.hex("PCErr E1/3"));
        assertThat(network.rawPcc(Addresses.loopback(5)).isClosed()).isFalse();
    }

    @Test
    void onePeerCannotTakeAllTheHalfOpenConnections() {
        for (int i = 0; i < Admission.MAX_CONNECTIONS_PER_PEER; i++) {
            assertThat(network.rawPcc(ROUTER).isClosed()).isFalse();
        }
        assertThat(network.rawPcc(ROUTER).isClosed()).isTrue();
        assertThat(network.rawPcc(Addresses.loopback(3)).isClosed()).isFalse();
    }

    @Test
    void cancellingAnAttemptClosesItsConnection() {
        var peer = network.rawPce();
        connect(SessionConfig.PCC).cancel(false);
        assertThat(peer.isClosed()).isTrue();
    }

    @Test
    void stoppedPceSaysGoodbyeAndRefusesConnections() {
        connect(SessionConfig.PCC);
        network.stop();
        assertThat(connect(SessionConfig.PCC)).isCompletedExceptionally();
        assertDown(pcc, Kind.CLOSED_BY_PEER);
    }

    private CompletableFuture<Session> connect(SessionConfig config) {
        var session = network.connect(ROUTER, MemoryNetwork.PCE, config, pcc);
        scheduler.runUntilIdle();
        return session;
    }

    private static void assertDown(RecordingListener side, Kind kind) {
        assertThat(side.downs).extracting(DownReason::kind).containsExactly(kind);
    }
}
