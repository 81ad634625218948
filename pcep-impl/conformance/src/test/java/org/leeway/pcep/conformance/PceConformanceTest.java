package org.leeway.pcep.conformance;

import static org.leeway.pcep.conformance.MessageType.INITIATE;
import static org.leeway.pcep.conformance.MessageType.OPEN;
import static org.leeway.pcep.conformance.MessageType.REPLY;
import static org.leeway.pcep.conformance.MessageType.REPORT;
import static org.leeway.pcep.conformance.MessageType.UPDATE;
import static org.leeway.pcep.conformance.Relay.overlooks;
import static org.leeway.pcep.conformance.Relay.sends;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.leeway.pcep.conformance.Relay.Change;

/** The tester against Leeway's PCE: as it is, and made to break one rule at a time. */
class PceConformanceTest {
    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void passes(boolean relax, boolean down) throws Exception {
        try (var pce = new LeewayPce(relax, down)) {
            final var run = Run.of(LeewayPce.at(pce.address), LeewayPce.lab(), "*");

            run.assertFailures();
            run.assertNotApplicableOnlyBecause(relax ? "the peer sets RELAX" : "the peer does not set RELAX",
                down ? "the peer sets DOWN" : "the peer does not set DOWN");
        }
    }

    static Stream<Arguments> faults() {
        return Stream.of(
            sends("an ERO without P", Change.flags(WireObject.ERO, 0, UPDATE, INITIATE),
                "update-sets-p", "create-sets-p"),
            sends("I in a creation", Change.flags(WireObject.ERO, 3, INITIATE), "create-clears-i"),
            sends("an ignored bound as processed", Change.objects(WireObject.METRIC,
                hex -> hex.replaceFirst("^0611", "0610"), UPDATE), "ignored-object-not-called-processed"),
            sends("an unknown SRP flag",
                Change.objects(WireObject.SRP, hex -> hex.substring(0, 8) + "8" + hex.substring(9), UPDATE),
                "srp-flags-sent-clear-in-update"),
            sends("the draft's TLV unasked", Change.objects(WireObject.SRP, hex -> hex + "fff0000440008000", UPDATE),
                "down-off-not-in-update"),
            sends("no error 10/11", Change.swallow("PCErr 10/11"), "capability-counts-*",
                "capability-shorter-than-list", "capability-without-count", "capability-list-not-rounded",
                "capability-empty-list"),
            sends("a reserved bit in TLV 34", Change.objects(WireObject.OPEN,
                hex -> hex.replace("0022001000", "0022001080"), OPEN), "capability-zeros"),
            sends("replies without TLV 28", Change.objects(WireObject.RP, hex -> hex.substring(0, 24), REPLY),
                "type-first-counts", "type-in-reply.sr", "reply-path-format.sr"),
            overlooks("required bounds", Change.objects(WireObject.METRIC,
                hex -> hex.matches("061[23]000c00000103.*") ? "" : hex, REPORT),
                "required-object-counts", "unsolicited-i-has-no-meaning"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void failsExactlyTheCasesOfTheBrokenRule(Change sent, Change received, String[] failures) throws Exception {
        try (var pce = new LeewayPce(true, true); var relay = new Relay(pce.address, received, sent)) {
            Run.of(LeewayPce.at(relay.address()), LeewayPce.lab(), "*").assertFailures(failures);
        }
    }
}
