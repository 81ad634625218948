package org.leeway.pcep.pce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.UnknownObject;
import org.leeway.pcep.pcc.LocalLsp;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.Policy;
import org.leeway.pcep.pcc.emulator.EmulatedDataPlane;
import org.leeway.pcep.pce.config.ConstraintPolicy;
import org.leeway.pcep.pce.config.PceConfig;
import org.leeway.pcep.pce.config.PceTimers;
import org.leeway.pcep.pce.config.PeerConfig;
import org.leeway.pcep.pce.state.Decision;
import org.leeway.pcep.pce.state.LspAnswer;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.testing.MemoryNetwork;
import org.leeway.pcep.session.testing.RawPeer;

/** RFC 9753 as the PCE speaks it. Bytes are worked out from the figures of RFC 5440, 8231, 8281, 8408 and 8664. */
class RelaxTest {
    private static final Ero NORTH = Ero.ofLabels(16_004);
    private final Lab lab = new Lab();

    private static String hex(final String... words) {
        return String.join("", words).replace(" ", "");
    }

    private RawPeer routerWith(final boolean relax, final PcepObject... attributes) {
        return lab.scripted(Capabilities.PCC.withRelax(relax))
            .send(Script.report(Script.lsp(5, "own").withSync(true), NORTH, attributes))
            .send(PcRpt.of(Report.END_OF_SYNC));
    }

    @Test
    void aCreationCarriesPAndNeverI() {
        final var router = lab.scriptedEmpty(Capabilities.PCC);
        lab.pce.createLsp(Ask.lsp("tv").required(Ask.gigabits(2)).optional(Ask.delay(3000)).request());

        assertThat(router.takeHex()).containsExactly(hex("200c0054",
            "21120014 00000000 00000001 001c0004 00000001", // SRP, P
            "20120010 00000009 00110002 74760000", // LSP, P: administrative and delegate, "tv"
            "0412000c 7f000002 c0000203", // END-POINTS, P
            "0712000c 24080009 03e84000", // ERO, P: label 16004
            "05120008 4d6e6b28", // BANDWIDTH, P: 2.5e8 bytes a second
            "0610000c 0000010c 453b8000")); // METRIC, neither P nor I: delay at most 3000
    }

    @Test
    void anUpdateMarksWhatWasDroppedWithTheValueAskedFor() {
        final var router = routerWith(true, Script.delay(5000, ObjectFlags.NONE),
            MetricObject.atMost(MetricType.TE, 100), MetricObject.atMost(MetricType.HOP_COUNT, 4)
                .withFlags(ObjectFlags.NONE));
        lab.cut("a-b");

        assertThat(router.takeHex()).containsExactly(hex("200b0050",
            "21120014 00000000 00000001 001c0004 00000001",
            "20120008 00005009",
            "0712000c 24080009 03e84000",
            "0611000c 0000010c 459c4000", // I: delay at most 5000
            "0612000c 00000102 42c80000", // P: TE metric at most 100
            "0610000c 00000103 40800000")); // optional and kept: at most 4 hops
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void flagsAreSentOnlyIfBothSetRelax(final boolean pce, final boolean pcc) {
        lab.offer(pce, false);
        final var router = lab.scriptedEmpty(Capabilities.PCC.withRelax(pcc));
        lab.pce.createLsp(Ask.lsp("tv").required(Ask.gigabits(2)).optional(Ask.delay(3000)).request());
        final var creation = Script.creation(router);

        final var bandwidth = BandwidthObject.requested(2.5e8f);
        assertThat(creation.attributes()).isEqualTo(pce && pcc
            ? List.of(bandwidth, Script.delay(3000, ObjectFlags.NONE))
            : List.of(bandwidth.withFlags(ObjectFlags.NONE)));
        assertThat(creation.ero().flags().processingRule()).isEqualTo(pce && pcc);
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void aClearPFlagMakesAConstraintOptionalOnlyIfBothSetRelax(final boolean pce, final boolean pcc) {
        lab.offer(pce, false);
        routerWith(pcc, Script.delay(5000, ObjectFlags.NONE));

        assertThat(lab.lsp("own").constraints()).containsExactly(new Requirement(Ask.delay(5000), pce && pcc, 0));
    }

    @Test
    void withoutRelaxThePolicyDecidesAndADroppedConstraintIsLeftOut() {
        lab.rule(ConstraintKind.DELAY, true, false);
        final var router = routerWith(false, Script.delay(3000, ObjectFlags.REQUIRED));
        router.send(Script.report(Script.lsp(5, "own"), Ero.EMPTY, Script.delay(3000, ObjectFlags.REQUIRED)));
        final var update = Script.update(router);
        assertThat(update.attributes()).isEmpty();

        router.send(Script.updated(update, Script.lsp(5, "own"))).send(Script.report(Script.lsp(5, "own"), NORTH));
        assertThat(lab.lsp("own").constraints()).containsExactly(Requirement.optional(Ask.delay(3000), 0));
    }

    @Test
    void theRoutersFlagBeatsAPlainRule() {
        lab.rule(ConstraintKind.DELAY, true, false);
        final var router = routerWith(true, Script.delay(5000, ObjectFlags.REQUIRED));

        assertThat(lab.lsp("own").constraints()).containsExactly(Requirement.required(Ask.delay(5000)));
        assertThat(router.take()).isEmpty();
    }

    @Test
    void aPeersRuleBeatsTheGlobalOneAndTheCallerBeatsBoth() {
        final var optional = new ConstraintPolicy(Map.of(ConstraintKind.DELAY,
            new ConstraintPolicy.Rule(true, 9, false)),
            Optional.empty());
        final var required = new ConstraintPolicy(
            Map.of(ConstraintKind.DELAY, new ConstraintPolicy.Rule(false, 0, false)), Optional.empty());
        lab.configure(new PceConfig(required, PceTimers.DEFAULT,
            Map.of(Networks.HEAD, new PeerConfig(optional, Optional.empty()))));
        lab.router();

        lab.create(Ask.lsp("silent").with(Ask.delay(3000)));
        assertThat(lab.lsp("silent").constraints()).containsExactly(Requirement.optional(Ask.delay(3000), 9));
        assertThat(lab.create(Ask.lsp("firm").required(Ask.delay(3000))).status()).isEqualTo(LspAnswer.Status.NO_PATH);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anOverrideGoesEitherWayAndIsTakenBackWithItsRule(final boolean optional) {
        final var own = Script.delay(5000, ObjectFlags.of(optional, false));
        final var router = routerWith(true, own);
        lab.rule(ConstraintKind.DELAY, optional, true);
        final var update = Script.update(router);
        assertThat(update.attributes()).containsExactly(Script.delay(5000, ObjectFlags.of(!optional, false)));

        router.send(Script.updated(update, Script.lsp(5, "own")));
        lab.configure(PceConfig.DEFAULT);
        assertThat(Script.update(router).attributes()).containsExactly(own);
    }

    @Test
    void anOverrideLeavesAnLspAloneThatIsNotDelegated() {
        lab.rule(ConstraintKind.DELAY, true, true);
        final var router = lab.scriptedEmpty(Capabilities.PCC)
            .send(Script.report(Script.lsp(5, "own").withDelegate(false), NORTH,
                Script.delay(3000, ObjectFlags.REQUIRED)));

        assertThat(router.take()).isEmpty();
        assertThat(lab.lsp("own").outcome().violating()).hasSize(1);
    }

    @Test
    void aRefusedOverrideIsShownAndNotPressed() {
        lab.router(PccConfig.of(MemoryNetwork.PCE, Networks.HEAD)
            .withPolicy(Policy.DEFAULT.with(Policy.Option.REFUSE_OVERRIDE)),
            new EmulatedDataPlane(), LocalLsp.explicit("own", Networks.TAIL, NORTH).withDelegate(true)
                .withRequired(Script.delay(5000, ObjectFlags.REQUIRED)));
        lab.rule(ConstraintKind.DELAY, true, true);
        lab.pass(600);

        assertThat(lab.actions("own")).containsExactly(Decision.Action.FAILED);
        assertThat(lab.updatesSent()).isEqualTo(1);
    }

    @Test
    void noPathIsAnEmptyEroWithTheBlockingObjects() {
        final var router = lab.scriptedEmpty(Capabilities.PCC).send(Script.report(
            Script.lsp(5, "own").withOperational(OperationalStatus.DOWN), Ero.EMPTY,
            BandwidthObject.requested(1000), Script.delay(3000, ObjectFlags.REQUIRED)));

        assertThat(router.takeHex()).containsExactly(hex("200b0030",
            "21120014 00000000 00000001 001c0004 00000001",
            "20120008 00005009",
            "07120004",
            "0612000c 0000010c 453b8000"));
    }

    @Test
    void theIFlagCountsOnlyInAnAnswer() {
        routerWith(true, Script.delay(5000, ObjectFlags.IGNORED));

        assertThat(lab.lsp("own").outcome().relaxed()).isEmpty();
    }

    @Test
    void anUnknownRequiredObjectDuringSynchronisationEndsTheSession() {
        final var router = lab.scripted(Capabilities.PCC)
            .send(Script.report(Script.lsp(4, "good").withSync(true), NORTH))
            .send(Script.report(Script.lsp(5, "bad").withSync(true), NORTH,
                new UnknownObject(ObjectFlags.REQUIRED, 200, 1, Bytes.EMPTY)));

        assertThat(router.take().stream().filter(PcErr.class::isInstance).map(PcErr.class::cast).map(PcErr::errors))
            .containsExactly(List.of(new PcepError(3, 1)), List.of(new PcepError(20, 1)));
        assertThat(router.isClosed()).isTrue();
        assertThat(lab.mirror.of(Networks.HEAD)).isEmpty();
    }

    @Test
    void aRequiredObjectiveThatCannotBeMinimisedRejectsTheReport() {
        final var router = lab.scriptedEmpty(Capabilities.PCC).send(Script.report(Script.lsp(5, "own"), NORTH,
            MetricObject.minimize(MetricType.LOSS).withFlags(ObjectFlags.REQUIRED)));

        assertThat(router.take(PcErr.class).errors()).containsExactly(new PcepError(4, 5));
        assertThat(lab.mirror.of(Networks.HEAD)).isEmpty();
    }
}
