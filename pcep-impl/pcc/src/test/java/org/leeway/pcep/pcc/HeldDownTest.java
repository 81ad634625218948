package org.leeway.pcep.pcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.leeway.pcep.pcc.Wire.ACTIVE;
import static org.leeway.pcep.pcc.Wire.DOWN;
import static org.leeway.pcep.pcc.Wire.FOR_BINDING;
import static org.leeway.pcep.pcc.Wire.FOR_PATH;
import static org.leeway.pcep.pcc.Wire.FOR_SBFD;
import static org.leeway.pcep.pcc.Wire.REQUIRED;
import static org.leeway.pcep.pcc.Wire.acceptDown;
import static org.leeway.pcep.pcc.Wire.binding;
import static org.leeway.pcep.pcc.Wire.creation;
import static org.leeway.pcep.pcc.Wire.delay;
import static org.leeway.pcep.pcc.Wire.hops;
import static org.leeway.pcep.pcc.Wire.initiate;
import static org.leeway.pcep.pcc.Wire.labels;
import static org.leeway.pcep.pcc.Wire.lsp;
import static org.leeway.pcep.pcc.Wire.newLsp;
import static org.leeway.pcep.pcc.Wire.open;
import static org.leeway.pcep.pcc.Wire.removingSrp;
import static org.leeway.pcep.pcc.Wire.rsvpSrp;
import static org.leeway.pcep.pcc.Wire.srp;
import static org.leeway.pcep.pcc.Wire.tlv;
import static org.leeway.pcep.pcc.Wire.update;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.api.tlv.DownCodePoints;
import org.leeway.pcep.pcc.emulator.Hop;

/** The LSP validation draft as a PCC. */
class HeldDownTest extends Bench {
    private static final Map<DownCause, Integer> BITS = Map.of(DownCause.BINDING_UNAVAILABLE, FOR_BINDING,
        DownCause.PATH_UNRESOLVED, FOR_PATH, DownCause.SBFD_EXHAUSTED, FOR_SBFD);
    private static final int FOR_ALL = FOR_BINDING | FOR_PATH | FOR_SBFD;

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void holdsDownOnlyIfBothSetDown(boolean pccDown, boolean pceDown) {
        configure(CONFIG.withCapabilities(offer -> offer.withDownCapable(pccDown)));
        cause(DownCause.BINDING_UNAVAILABLE);
        connect(open(pceDown ? ACTIVE | DOWN : ACTIVE));
        if (pccDown && pceDown) {
            assertDown(answer(createAccepting(FOR_ALL)), 1, 1);
        } else {
            assertRefused(createAccepting(FOR_ALL), 32, 2, 1);
        }
    }

    @Test
    void usesTheConfiguredCodePoints() {
        configure(CONFIG.withSession(CONFIG.session().withDownCodePoints(new DownCodePoints(3, 65530))));
        cause(DownCause.PATH_UNRESOLVED);
        connect(open(ACTIVE | 0x1000_0000));
        assertRefused(createAccepting(FOR_PATH), 10, 14, 1);
        assertDown(answer(initiate(creation(srp(2, "fffa 0004 4000 8000"), newLsp("blue")))), 2, 1);
    }

    @ParameterizedTest
    @EnumSource
    void createsAnLspDownForEachCause(DownCause cause) {
        cause(cause);
        connect();
        var report = answer(createAccepting(BITS.get(cause)));
        assertDown(report, 1, 1);
        assertPath(report, 16001);
        assertThat(report.srp().tlvs()).hasSize(1);
        assertThat(state("blue").forwarding().heldFor()).containsExactly(cause);
    }

    @ParameterizedTest
    @EnumSource
    void holdsAnLspDownOnUpdateForEachCause(DownCause cause) {
        cause(cause);
        connect(LocalLsp.dynamic("blue", TAIL));
        var report = answer(updateAccepting(BITS.get(cause)));
        assertDown(report, 2, 1);
        assertPath(report, 16001);
        assertThat(state("blue").forwarding().heldFor()).containsExactly(cause);
    }

    @Test
    void anUpdateCanTakeAWorkingLspDown() {
        cause(DownCause.PATH_UNRESOLVED);
        connect(DELEGATED);
        assertDown(answer(updateAccepting(FOR_PATH)), 2, 1);
    }

    @ParameterizedTest
    @CsvSource({"BINDING_UNAVAILABLE,32,2", "PATH_UNRESOLVED,10,14", "SBFD_EXHAUSTED,24,1"})
    void refusesUnlessEveryFailureIsCovered(DownCause uncovered, int type, int value) {
        BITS.keySet().forEach(this::cause);
        connect();
        assertRefused(createAccepting(FOR_ALL & ~BITS.get(uncovered)), type, value, 1);
        assertDown(answer(createAccepting(FOR_ALL)), 1, 1);
        assertThat(state("blue").forwarding().heldFor()).isEqualTo(BITS.keySet());
    }

    @Test
    void declinesAnUpdateForWhichNoSbfdIsLeft() {
        cause(DownCause.SBFD_EXHAUSTED);
        connect(LocalLsp.dynamic("blue", TAIL));
        var report = answer(updateAccepting(FOR_PATH));
        assertDown(report, 2, 4);
        assertPath(report);
    }

    @Test
    void theTlvCountsForNothingWithoutItsFlagOrWithoutAFailure() {
        connect();
        assertUp(answer(createAccepting(FOR_ALL)), 1);
        assertRefused(initiate(creation(srp(2, tlv(65520, "e000 0000")), newLsp("red", binding(15001)))), 32, 2, 2);
    }

    @Test
    void aRequiredConstraintIsNotCovered() {
        cause(DownCause.PATH_UNRESOLVED);
        plane.setCannotHonor(Set.of(ConstraintKind.DELAY));
        connect();
        assertRefused(initiate(creation(srp(1, acceptDown(FOR_ALL)), newLsp("blue"), delay(REQUIRED))), 24, 1, 1);
    }

    @Test
    void comesUpByItselfWhenTheLabelIsFreed() {
        cause(DownCause.BINDING_UNAVAILABLE);
        connect();
        assertThat(answer(createAccepting(FOR_BINDING)).lsp().bindingLabel()).isEmpty();
        plane.freeLabel(15001);
        var report = report();
        assertUp(report, 0);
        assertThat(report.lsp().bindingLabel()).hasValue(15001);
    }

    @Test
    void theLspThatWaitedLongestGetsTheLabelOfOneThatIsDeleted() {
        connect();
        create("holder", binding(15001));
        answer(createAccepting(FOR_BINDING));
        answer(initiate(creation(srp(2, acceptDown(FOR_BINDING)), newLsp("later", binding(15001)))));
        pce.send(initiate(removingSrp(3), lsp(1)));
        assertThat(reports()).extracting(Report::srpId).containsExactly(3L, 0L);
        assertThat(pcc.lsps()).filteredOn(Lsp::up).extracting(Lsp::name).containsExactly("blue");
    }

    @Test
    void comesUpByItselfWhenThePathResolvesAndKeepsItsLabelMeanwhile() {
        cause(DownCause.PATH_UNRESOLVED);
        connect();
        assertThat(answer(createAccepting(FOR_PATH)).lsp().bindingLabel()).hasValue(15001);
        assertThatThrownBy(() -> plane.takeLabel(15001)).hasMessageContaining("PLSP-ID 1");
        plane.setReachable(new Hop.Label(16001), true);
        assertUp(report(), 0);
    }

    @Test
    void holdsAnRsvpLspDownForAnUnreachableHop() {
        plane.setAllReachable(false);
        connect();
        assertDown(answer(initiate(rsvpSrp(1, acceptDown(FOR_PATH)), newLsp("rsvp"), hops(9))), 1, 1);
        plane.setAllReachable(true);
        assertUp(report(), 0);
    }

    @Test
    void sbfdIsRecheckedOnlyByThePcesRepeatedUpdate() {
        cause(DownCause.SBFD_EXHAUSTED);
        cause(DownCause.PATH_UNRESOLVED);
        connect();
        answer(createAccepting(FOR_ALL));
        assertDown(answer(updateAccepting(FOR_ALL)), 2, 1);
        plane.setSbfdBudget(1);
        plane.setAllReachable(true);
        passSeconds(3600);
        assertThat(pce.take()).isEmpty();
        assertUp(answer(updateAccepting(FOR_ALL)), 2);
        assertThat(plane.describe()).contains("S-BFD: 1 in use of 1");
    }

    @Test
    void retriesSbfdItselfWhereNoPceWill() {
        cause(DownCause.SBFD_EXHAUSTED);
        assertDown(connect(STATIC).get(0), 0, 1);
        plane.setSbfdBudget(1);
        assertUp(report(), 0);
    }

    @Test
    void fallsBackToAnotherLabelByPolicyAndKeepsIt() {
        configure(Policy.DEFAULT.with(Policy.Option.BINDING_FALLBACK));
        plane.setLabelPool(15001, 15002);
        cause(DownCause.BINDING_UNAVAILABLE);
        connect();
        assertRefused(createAccepting(FOR_PATH), 32, 2, 1);
        var report = answer(createAccepting(FOR_BINDING));
        assertUp(report, 1);
        assertThat(report.lsp().bindingLabel()).hasValue(15002);
        assertDown(answer(initiate(creation(srp(2, acceptDown(FOR_BINDING)), newLsp("red", binding(15001))))), 2, 1);
        plane.freeLabel(15001);
        assertThat(report().lsp().name()).contains("red");
    }

    private void cause(DownCause cause) {
        switch (cause) {
            case BINDING_UNAVAILABLE -> plane.takeLabel(15001);
            case PATH_UNRESOLVED -> plane.setReachable(new Hop.Label(16001), false);
            default -> plane.setSbfdBudget(0);
        }
    }

    private static String createAccepting(int causes) {
        return initiate(creation(srp(1, acceptDown(causes)), newLsp("blue", binding(15001))));
    }

    private static String updateAccepting(int causes) {
        return update(srp(2, acceptDown(causes)), lsp(1, binding(15001)), labels(16001));
    }
}
