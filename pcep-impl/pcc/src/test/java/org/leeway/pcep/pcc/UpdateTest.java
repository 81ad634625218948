package org.leeway.pcep.pcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.pcc.Wire.OPTIONAL;
import static org.leeway.pcep.pcc.Wire.REQUIRED;
import static org.leeway.pcep.pcc.Wire.bandwidth;
import static org.leeway.pcep.pcc.Wire.creation;
import static org.leeway.pcep.pcc.Wire.delay;
import static org.leeway.pcep.pcc.Wire.hex;
import static org.leeway.pcep.pcc.Wire.hops;
import static org.leeway.pcep.pcc.Wire.initiate;
import static org.leeway.pcep.pcc.Wire.labels;
import static org.leeway.pcep.pcc.Wire.lsp;
import static org.leeway.pcep.pcc.Wire.newLsp;
import static org.leeway.pcep.pcc.Wire.object;
import static org.leeway.pcep.pcc.Wire.rsvpSrp;
import static org.leeway.pcep.pcc.Wire.srp;
import static org.leeway.pcep.pcc.Wire.update;

import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.pcc.emulator.Hop;

class UpdateTest extends Bench {
    @Test
    void movesADelegatedLspAndKeepsItsConfiguration() {
        connect(DELEGATED);
        var report = answer(update(srp(4), lsp(1), labels(16002, 16009)));
        assertUp(report, 4);
        assertPath(report, 16002, 16009);
        assertThat(state("static").configured()).isEqualTo(DELEGATED);
    }

    @Test
    void refusesAnUnknownOrUndelegatedLsp() {
        connect(STATIC);
        assertRefused(update(srp(1), lsp(2), labels(16002)), 19, 3, 1);
        pce.send(update(srp(2), lsp(1), labels(16002)));
        assertThat(pce.takeHex()).containsExactly(hex("20060028", "21100014 00000000 00000002 001c0004 00000001",
            "0d100008 00001301", "20100008 00001000"));
    }

    @Test
    void refusesAnotherSetupType() {
        connect(DELEGATED);
        assertRefused(update(rsvpSrp(1), lsp(1), hops(9)), 21, 2, 1);
    }

    @Test
    void leavesTheLspAloneIfTheNewPathDoesNotResolve() {
        plane.setReachable(new Hop.Label(16002), false);
        connect(DELEGATED);
        assertRefused(update(srp(1), lsp(1), labels(16002)), 10, 14, 1);
    }

    @Test
    void reroutesRsvpByMakeBeforeBreak() {
        connect();
        answer(initiate(rsvpSrp(1), newLsp("rsvp"), hops(9)));
        pce.send(update(rsvpSrp(2), lsp(1), hops(5, 9)));
        var reports = reports();
        assertUp(reports.get(0), 2);
        assertThat(reports).extracting(report -> report.lsp().identifiers().orElseThrow().lspId())
            .containsExactly(2, 1);
        assertThat(reports.get(1)).matches(old -> old.srpId() == 0 && old.lsp().remove() && old.lsp().delegate());
    }

    @Test
    void reportsAFailureOfSignalingAndKeepsTheOldPath() {
        connect();
        var before = answer(initiate(rsvpSrp(1), newLsp("rsvp"), hops(9), delay(REQUIRED)));
        plane.setReachable(Hop.parse("192.0.2.5"), false);
        var report = answer(update(rsvpSrp(2), lsp(1), hops(5, 9)));
        assertThat(report.lsp().errorCode()).contains(new LspErrorCodeTlv(8));
        assertThat(report.ero()).isEqualTo(before.ero());
        assertThat(report.attributes()).containsExactly(DELAY);
    }

    @Test
    void goesDownWithAHopAndComesBackWithIt() {
        connect(STATIC);
        plane.setReachable(new Hop.Label(16005), false);
        assertDown(report(), 0, 1);
        plane.setReachable(new Hop.Label(16005), true);
        assertUp(report(), 0);
    }

    @Test
    void obeysTheAdministrativeFlagOnlyByPolicy() {
        var inactive = update(srp(1), object(32, 1, REQUIRED, "00001001"), labels(16002));
        connect(DELEGATED);
        assertUp(answer(inactive), 1);
        pcc.close();

        configure(Policy.DEFAULT.with(Policy.Option.OBEY_ADMINISTRATIVE));
        connect(DELEGATED);
        assertDown(answer(inactive), 1, 6);
        assertUp(answer(update(srp(2), lsp(1), labels(16002))), 2);
    }

    @Test
    void emptyEroTearsDownByDefaultAndKeepsTheOtherConstraints() {
        connect();
        answer(initiate(creation(srp(1), newLsp("blue"), bandwidth(REQUIRED), delay(OPTIONAL))));
        var report = answer(update(srp(2), lsp(1), labels(), delay(REQUIRED)));
        assertDown(report, 2, 1);
        assertPath(report);
        assertThat(report.lsp().delegate()).isTrue();
        assertThat(report.attributes()).containsExactly(DELAY, BANDWIDTH);
    }

    @Test
    void emptyEroKeepsThePathByPolicy() {
        configure(Policy.DEFAULT.withOnEmptyEro(Policy.OnEmptyEro.KEEP));
        connect(DELEGATED);
        var report = answer(update(srp(1), lsp(1), labels(), delay(REQUIRED)));
        assertUp(report, 1);
        assertPath(report, 16005);
    }

    @Test
    void emptyEroRevokesByPolicyButNeverWhatAPceCreated() {
        configure(Policy.DEFAULT.withOnEmptyEro(Policy.OnEmptyEro.REVOKE));
        connect(DELEGATED);
        answer(update(srp(1), lsp(1), labels(16002)));
        var report = answer(update(srp(2), lsp(1), labels()));
        assertThat(report.lsp().delegate()).isFalse();
        assertPath(report, 16005);
        create("blue");
        assertThat(answer(update(srp(3), lsp(2), labels())).lsp().delegate()).isTrue();
    }

    @Test
    void bareEmptyUpdateAcknowledgesADelegation() {
        connect(DELEGATED);
        var report = answer(update(srp(1), lsp(1), labels()));
        assertUp(report, 1);
        assertPath(report, 16005);
    }

    @Test
    void reportsAComputedMetricAsActualAndKeepsTheBound() {
        connect(DELEGATED.withRequired(DELAY));
        var report = answer(update(srp(1), lsp(1), labels(16002), object(6, 1, OPTIONAL, "0000 02 0c 45bb8000")));
        assertThat(report.actualAttributes()).containsExactly(MetricObject.actual(MetricType.DELAY, 6000));
        assertThat(report.attributes()).containsExactly(DELAY);
    }

    @Test
    void answersWithoutTheAttributesIfTheyWouldOverfillTheReport() {
        connect(DELEGATED);
        var exclusions = object(17, 1, REQUIRED, "00000000", "0108 c0000205 2001".repeat(8185));
        var report = answer(update(srp(1), lsp(1), labels(16002), exclusions));
        assertUp(report, 1);
        assertThat(report.attributes()).isEmpty();
    }
}
