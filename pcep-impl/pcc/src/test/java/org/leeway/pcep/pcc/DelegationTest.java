package org.leeway.pcep.pcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.leeway.pcep.pcc.Wire.ACTIVE;
import static org.leeway.pcep.pcc.Wire.END_POINTS;
import static org.leeway.pcep.pcc.Wire.REQUIRED;
import static org.leeway.pcep.pcc.Wire.binding;
import static org.leeway.pcep.pcc.Wire.delay;
import static org.leeway.pcep.pcc.Wire.initiate;
import static org.leeway.pcep.pcc.Wire.labels;
import static org.leeway.pcep.pcc.Wire.lsp;
import static org.leeway.pcep.pcc.Wire.message;
import static org.leeway.pcep.pcc.Wire.newLsp;
import static org.leeway.pcep.pcc.Wire.object;
import static org.leeway.pcep.pcc.Wire.open;
import static org.leeway.pcep.pcc.Wire.srp;
import static org.leeway.pcep.pcc.Wire.update;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.message.Close;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.session.DownReason;

/** Delegation, its timers and reconnection (RFC 8231 section 5.7, RFC 8281 section 6). */
class DelegationTest extends Bench {
    private static final String RETURN_FIRST = update(srp(9), object(32, 1, REQUIRED, "00001008"), labels());

    @Test
    void delegatesAndRevokesAtTheOperatorsWord() {
        connect(STATIC);
        pcc.setDelegate("static", true);
        assertThat(report().lsp().delegate()).isTrue();
        answer(update(srp(1), lsp(1), labels(16002)));
        pcc.setDelegate("static", false);
        assertThat(report().lsp().delegate()).isFalse();
        assertRefused(update(srp(2), lsp(1), labels(16003)), 19, 1, 2);
        passSeconds(60);
        assertPath(report(), 16005);
    }

    @Test
    void neverRevokesWhatAPceCreated() {
        connect();
        create("blue");
        assertThatThrownBy(() -> pcc.setDelegate("blue", false)).hasMessageContaining("a PCE created blue");
        passSeconds(3600);
        assertThat(pce.take()).isEmpty();
    }

    @Test
    void aReturnedLspIsAnOrphanUntilTheStateTimeoutRemovesIt() {
        connect();
        create("blue");
        var report = answer(RETURN_FIRST);
        assertUp(report, 9);
        assertThat(report.lsp().delegate()).isFalse();
        passSeconds(59);
        assertThat(state("blue").orphan()).isTrue();
        passSeconds(1);
        assertThat(report().lsp().remove()).isTrue();
    }

    @Test
    void everythingStaysIfThePceIsBackWithinTheRedelegationTimeout() {
        connect();
        create("blue");
        pce.disconnect();
        passSeconds(29);
        assertThat(connect().get(0).lsp()).matches(object -> object.delegate() && object.create() && object.sync());
        passSeconds(3600);
        assertThat(state("blue").delegated()).isTrue();
    }

    @Test
    void afterTheRedelegationTimeoutThePceMustTakeAnOrphanOver() {
        connect(DELEGATED);
        create("blue");
        assertRefused(initiate(srp(2), lsp(2)), 19, 8, 2);
        pce.disconnect();
        passSeconds(30);
        assertThat(connect()).extracting(report -> report.lsp().delegate()).containsExactly(true, false);
        assertRefused(initiate(srp(1), lsp(7)), 19, 3, 1);
        assertRefused(initiate(srp(2), lsp(1)), 19, 9, 2);
        var report = answer(initiate(srp(3), lsp(2)));
        assertUp(report, 3);
        assertThat(report.lsp().delegate()).isTrue();
        passSeconds(3600);
        assertThat(pcc.lsps()).hasSize(2);
    }

    @Test
    void aCreationWithAnOrphansNameTakesItsPlace() {
        connect();
        create("blue", binding(15001));
        answer(RETURN_FIRST);
        var report = answer(initiate(srp(3), newLsp("blue", binding(15001)), END_POINTS, labels(16007)));
        assertUp(report, 3);
        assertThat(report.lsp().plspId()).isEqualTo(1);
        passSeconds(3600);
        assertThat(pcc.lsps()).hasSize(1);
    }

    @Test
    void theStateTimeoutRemovesWhatThePceCreatedAndRevertsWhatItChanged() {
        connect(DELEGATED);
        create("blue", binding(15001));
        answer(update(srp(2), lsp(1), labels(16002), delay(REQUIRED)));
        pce.disconnect();
        passSeconds(59);
        assertThat(pcc.lsps()).hasSize(2).noneMatch(Lsp::delegated);
        passSeconds(1);
        assertThat(pcc.lsps()).singleElement().extracting(Lsp::agreed).isEqualTo(Parameters.of(DELEGATED));
        assertThat(plane.describe().get(0)).endsWith("0 bound");
    }

    @Test
    void aSessionInWhichNobodyTakesTheOrphanDoesNotPutOffItsEnd() {
        connect();
        create("blue");
        pce.disconnect();
        passSeconds(40);
        connect();
        pce.disconnect();
        passSeconds(20);
        assertThat(pcc.lsps()).isEmpty();
    }

    @Test
    void theStateTimeoutCannotBeTheShorter() {
        assertThatThrownBy(() -> Timeouts.DEFAULT.withCleanup(Duration.ofSeconds(2), Duration.ofSeconds(1)))
            .hasMessageContaining("must not be shorter");
    }

    @Test
    void reconnectsWithABackOffThatDoublesUpToItsLimit() {
        var failures = new ArrayList<Long>();
        pcc = new Pcc(CONFIG, plane, network, clock, new PccListener() {
            @Override
            public void onSessionDown(DownReason reason) {
                failures.add(TimeUnit.NANOSECONDS.toSeconds(clock.nanoTime()));
            }
        });
        pcc.connect();
        passSeconds(50);
        assertThat(failures).containsExactly(0L, 1L, 3L, 7L, 15L, 31L, 47L);
        pce = network.rawPce();
        passSeconds(13);
        pce.handshake(open(ACTIVE)).disconnect();
        passSeconds(1);
        assertThat(failures).endsWith(63L, 64L);
    }

    @Test
    void keepsBackingOffFromAPceThatRefusesItsState() {
        connect();
        for (int wait : List.of(1, 2, 4)) {
            pce.send(message(6, object(13, 1, 0, "0000 1401"))).disconnect();
            pce = network.rawPce();
            clock.advance(Duration.ofSeconds(wait).minusMillis(1));
            assertThat(pce.takeHex()).isEmpty();
            clock.advance(Duration.ofMillis(1));
            pce.handshake(open(ACTIVE));
        }
    }

    @Test
    void comesBackAfterADropButNotAfterADisconnect() {
        connect();
        pcc.dropConnection();
        assertThat(pce.take(Close.class).reason()).isEqualTo(CloseReason.NO_EXPLANATION);
        pce = network.rawPce();
        passSeconds(1);
        pce.handshake(open(ACTIVE));
        assertThat(pcc.isSynchronized()).isTrue();
        pcc.disconnect();
        pce = network.rawPce();
        passSeconds(3600);
        assertThat(pce.takeHex()).isEmpty();
    }

    @Test
    void canConnectAgainAfterAnAttemptWasAbandoned() {
        pce = network.rawPce();
        pcc.connect();
        pcc.disconnect();
        passSeconds(5);
        assertThat(connect(STATIC)).hasSize(1);
    }

    @Test
    void leavesNoTimerBehindWhenClosed() {
        connect();
        create("blue");
        pcc.add(LocalLsp.requested("asking", TAIL));
        pcc.close();
        clock.runUntilIdle();
        assertThat(clock.pending()).isZero();
    }
}
