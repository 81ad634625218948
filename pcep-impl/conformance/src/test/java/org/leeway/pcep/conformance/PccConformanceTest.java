package org.leeway.pcep.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.conformance.MessageType.INITIATE;
import static org.leeway.pcep.conformance.MessageType.OPEN;
import static org.leeway.pcep.conformance.MessageType.REPORT;
import static org.leeway.pcep.conformance.MessageType.REQUEST;
import static org.leeway.pcep.conformance.MessageType.UPDATE;
import static org.leeway.pcep.conformance.Relay.overlooks;
import static org.leeway.pcep.conformance.Relay.sends;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.leeway.pcep.conformance.Relay.Change;

/** The tester against Leeway's PCC: as it is, and made to break one rule at a time. */
class PccConformanceTest {
    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void passes(boolean relax, boolean down) throws Exception {
        try (var peer = LeewayPcc.listen(); var pcc = new LeewayPcc(peer.address(), relax, down)) {
            final var run = Run.of(peer, LeewayPcc.lab(), "*");

            run.assertFailures();
            run.assertNotApplicableOnlyBecause(relax ? "the peer sets RELAX" : "the peer does not set RELAX",
                down ? "the peer sets DOWN" : "the peer does not set DOWN", "needs --sbfd-exhausted");
            assertThat(pcc.router.lsps()).as("what the tester left behind").hasSize(1);
        }
    }

    @Test
    void passesWithSbfdExhausted() throws Exception {
        try (var peer = LeewayPcc.listen(); var pcc = new LeewayPcc(peer.address(), true, true)) {
            pcc.router.change(plane -> plane.setSbfdBudget(0));

            assertThat(Run.of(peer, LeewayPcc.lab().sbfdExhausted(true), "*sbfd*").ids(Verdict.PASS))
                .containsExactly("pcc.down-create-sbfd-exhausted", "pcc.down-recheck-sbfd");
        }
    }

    static Stream<Arguments> faults() {
        return Stream.of(
            sends("an ERO without P", Change.flags(WireObject.ERO, 0, REPORT), "report-sets-p"),
            sends("P although RELAX is off", Change.flags(WireObject.LSP, 2, REPORT), "relax-off-flags-sent-clear"),
            sends("every bound as required", Change.flags(WireObject.METRIC, 2, REPORT),
                "override-to-optional", "override-to-ignored"),
            sends("an unknown SRP flag",
                Change.objects(WireObject.SRP, hex -> hex.substring(0, 8) + "8" + hex.substring(9), REPORT),
                "srp-flags-sent-clear", "srp-flags-not-echoed"),
            sends("no error 21/1", Change.swallow("PCErr 21/1"), "update-unsupported-type", "create-unsupported-type"),
            sends("no error 21/2", Change.swallow("PCErr 21/2"),
                "capability-first-counts", "capability-nothing-in-common", "reply-of-other-type"),
            sends("a TLV 34 that counts its padding", Change.objects(WireObject.OPEN,
                hex -> hex.replaceFirst("00220010(.{16}).{16}", "00220008$1"), OPEN), "capability-length"),
            sends("requests without TLV 28", Change.objects(WireObject.RP, hex -> hex.substring(0, 24), REQUEST),
                "type-in-request"),
            overlooks("a missing P on the ERO", Change.flags(WireObject.ERO, 2, UPDATE, INITIATE),
                "update-ero-needs-p", "create-ero-needs-p"),
            overlooks("the down flag", Change.objects(WireObject.SRP,
                hex -> hex.replace("fff00004e0000000", "fff00004e0008000"), INITIATE), "down-flag-clear"),
            overlooks("the TLV in updates", Change.objects(WireObject.SRP,
                hex -> hex.replaceFirst("fff00004.{8}", ""), UPDATE),
                "down-update-unresolved-path", "down-update-binding-in-use"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void failsExactlyTheCasesOfTheBrokenRule(Change sent, Change received, String[] failures) throws Exception {
        try (var peer = LeewayPcc.listen(); var relay = new Relay(peer.address(), sent, received);
                var pcc = new LeewayPcc(relay.address(), true, true)) {
            Run.of(peer, LeewayPcc.lab(), "*").assertFailures(failures);
            assertThat(pcc.router.lsps()).as("what the tester left behind").hasSize(1);
        }
    }
}
