package org.leeway.pcep.pcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.pcc.Wire.ACTIVE;
import static org.leeway.pcep.pcc.Wire.IGNORED;
import static org.leeway.pcep.pcc.Wire.OPTIONAL;
import static org.leeway.pcep.pcc.Wire.RELAX;
import static org.leeway.pcep.pcc.Wire.REQUIRED;
import static org.leeway.pcep.pcc.Wire.bandwidth;
import static org.leeway.pcep.pcc.Wire.creation;
import static org.leeway.pcep.pcc.Wire.delay;
import static org.leeway.pcep.pcc.Wire.initiate;
import static org.leeway.pcep.pcc.Wire.labels;
import static org.leeway.pcep.pcc.Wire.lsp;
import static org.leeway.pcep.pcc.Wire.newLsp;
import static org.leeway.pcep.pcc.Wire.object;
import static org.leeway.pcep.pcc.Wire.open;
import static org.leeway.pcep.pcc.Wire.srp;
import static org.leeway.pcep.pcc.Wire.update;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;

/** RFC 9753 as a PCC. */
class RelaxTest extends Bench {
    private static final PcepObject OPTIONAL_DELAY = DELAY.withFlags(ObjectFlags.NONE);
    private static final PcepObject IGNORED_DELAY = DELAY.withFlags(ObjectFlags.IGNORED);

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void flagsCountOnlyIfBothSetRelax(boolean pccRelax, boolean pceRelax) {
        configure(CONFIG.withCapabilities(offer -> offer.withRelax(pccRelax)));
        plane.setCannotHonor(Set.of(ConstraintKind.DELAY));
        var synced = connect(open(pceRelax ? ACTIVE | RELAX : ACTIVE), DELEGATED.withRequired(BANDWIDTH)).get(0);
        var report = answer(update(srp(1), lsp(1), labels(16002), delay(OPTIONAL)));
        if (pccRelax && pceRelax) {
            assertThat(List.of(synced.lsp(), synced.ero(), synced.attributes().get(0)))
                .allMatch(object -> object.flags() == ObjectFlags.REQUIRED);
            assertUp(report, 1);
            assertThat(report.attributes()).containsExactly(IGNORED_DELAY, BANDWIDTH);
        } else {
            assertThat(synced.objects()).allMatch(object -> object.flags() == ObjectFlags.NONE);
            assertThat(report.objects()).allMatch(object -> object.flags() == ObjectFlags.NONE);
            assertThat(report.lsp().errorCode()).contains(new LspErrorCodeTlv(4));
        }
    }

    @Test
    void reportsConfiguredConstraintsAsRequiredOrOptionalAndTheRroAsOptional() {
        var report = connect(DELEGATED.withRequired(BANDWIDTH).withOptional(DELAY)).get(0);
        assertThat(report.attributes()).containsExactly(BANDWIDTH, OPTIONAL_DELAY);
        assertThat(report.rro().flags()).isEqualTo(ObjectFlags.NONE);
    }

    @Test
    void echoesAnOverrideInEitherDirectionAndKeepsTheConfiguredFlags() {
        connect(DELEGATED.withRequired(BANDWIDTH).withOptional(DELAY));
        var report = answer(update(srp(1), lsp(1), labels(16002), bandwidth(OPTIONAL), delay(REQUIRED)));
        assertThat(report.attributes()).containsExactly(BANDWIDTH.withFlags(ObjectFlags.NONE), DELAY);
        assertThat(state("static").configuredConstraints()).containsExactly(BANDWIDTH, OPTIONAL_DELAY);
    }

    @Test
    void anOverrideEndsWithItsDelegationOrItsSession() {
        connect(DELEGATED.withRequired(DELAY));
        var relaxing = update(srp(1), lsp(1), labels(16002), delay(IGNORED));
        assertThat(answer(relaxing).attributes()).containsExactly(IGNORED_DELAY);
        pce.disconnect();
        assertThat(connect().get(0).attributes()).containsExactly(DELAY);
        answer(relaxing);
        pcc.setDelegate("static", false);
        assertThat(report().attributes()).containsExactly(DELAY);
    }

    @Test
    void refusesAnOverrideByPolicyAsAnUnacceptableUpdate() {
        configure(Policy.DEFAULT.with(Policy.Option.REFUSE_OVERRIDE));
        connect(DELEGATED.withRequired(BANDWIDTH).withRequired(DELAY));
        var report = answer(update(srp(1), lsp(1), labels(16002), bandwidth(REQUIRED), delay(IGNORED)));
        assertThat(report.srpId()).isEqualTo(1);
        assertThat(report.lsp().errorCode()).contains(new LspErrorCodeTlv(4));
        assertPath(report, 16005);
        assertThat(report.attributes()).containsExactly(DELAY);
        assertUp(answer(update(srp(2), lsp(1), labels(16002), delay(REQUIRED))), 2);
    }

    @Test
    void ignoresAnOptionalObjectThatItCannotHonorAndSaysSo() {
        plane.setCannotHonor(Set.of(ConstraintKind.DELAY));
        connect();
        var report = answer(initiate(creation(srp(1), newLsp("blue"), bandwidth(OPTIONAL), delay(OPTIONAL))));
        assertUp(report, 1);
        assertThat(report.attributes()).containsExactly(BANDWIDTH.withFlags(ObjectFlags.NONE), IGNORED_DELAY);
    }

    @Test
    void setsIgnoredOnlyInAnAnswer() {
        connect(DELEGATED);
        answer(update(srp(1), lsp(1), labels(16002), delay(IGNORED)));
        plane.setAllReachable(false);
        assertThat(report().attributes()).containsExactly(OPTIONAL_DELAY);
    }

    @Test
    void declinesAnUpdateWithCode4AndTheObjectsAtFault() {
        plane.setCannotHonor(Set.of(ConstraintKind.DELAY));
        connect(DELEGATED);
        final var before = state("static");
        var report = answer(update(srp(3), lsp(1), labels(16002), bandwidth(REQUIRED), delay(REQUIRED)));
        assertThat(report.srpId()).isEqualTo(3);
        assertThat(report.lsp().operational()).isEqualTo(OperationalStatus.UP);
        assertThat(report.lsp().errorCode()).contains(new LspErrorCodeTlv(4));
        assertPath(report, 16005);
        assertThat(report.attributes()).containsExactly(DELAY);
        assertThat(state("static")).isEqualTo(before);
    }

    @Test
    void declinesACreationWithError24Value1() {
        plane.setCannotHonor(Set.of(ConstraintKind.DELAY));
        connect();
        assertRefused(initiate(creation(srp(1), newLsp("blue"), delay(REQUIRED))), 24, 1, 1);
    }

    @Test
    void requiredWinsOverIgnored() {
        plane.setCannotHonor(Set.of(ConstraintKind.DELAY));
        connect(DELEGATED);
        assertThat(answer(update(srp(1), lsp(1), labels(16002), delay(REQUIRED | IGNORED))).lsp().errorCode())
            .contains(new LspErrorCodeTlv(4));
    }

    @Test
    void ignoredMeansNothingInACreation() {
        connect();
        assertThat(answer(initiate(creation(srp(1), newLsp("blue"), delay(IGNORED)))).attributes())
            .containsExactly(OPTIONAL_DELAY);
    }

    @Test
    void withoutRelaxStillReportsAConstraintThatThePceLeftOutButDoesNotEnforceIt() {
        plane.setCannotHonor(Set.of(ConstraintKind.DELAY));
        connect(open(ACTIVE), DELEGATED.withRequired(DELAY));
        var report = answer(update(srp(1), lsp(1), labels(16002)));
        assertUp(report, 1);
        assertThat(report.attributes()).containsExactly(OPTIONAL_DELAY);
    }

    @Test
    void returnsAnUnknownOptionalObjectAsIgnored() {
        connect(DELEGATED);
        pce.send(update(srp(1), lsp(1), labels(16002), object(200, 1, OPTIONAL, "01020304")));
        assertThat(pce.takeHex()).singleElement().asString().endsWith("c811000801020304");
        assertThat(state("static").constraints()).isEmpty();
    }

    @Test
    void anUnknownRequiredObjectVoidsTheWholeMessage() {
        connect();
        assertRefused(initiate(creation(srp(1), newLsp("blue")),
            creation(srp(2), newLsp("red"), object(200, 1, REQUIRED, "00000000"))), 3, 1, 1, 2);
    }

    @Test
    void aMandatoryObjectWithoutTheFlagIsRefused() {
        connect(DELEGATED);
        assertRefused(update(srp(1), lsp(1), object(7, 1, OPTIONAL, "24080009 03e82000")), 10, 1, 1);
    }
}
