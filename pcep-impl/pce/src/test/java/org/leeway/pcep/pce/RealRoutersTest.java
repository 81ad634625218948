package org.leeway.pcep.pce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.message.PcRep;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.message.Request;
import org.leeway.pcep.api.message.Update;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.EndPointsObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.Rro;
import org.leeway.pcep.api.route.PrefixHop;
import org.leeway.pcep.api.route.UnknownSubobject;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.SrPolicyIdTlv;
import org.leeway.pcep.api.tlv.VendorBindingTlv;
import org.leeway.pcep.pce.config.ConstraintPolicy;
import org.leeway.pcep.pce.config.Dialect;
import org.leeway.pcep.pce.config.PceConfig;
import org.leeway.pcep.pce.config.PceTimers;
import org.leeway.pcep.pce.config.PeerConfig;
import org.leeway.pcep.pce.state.Decision;
import org.leeway.pcep.pce.state.DeleteAnswer;
import org.leeway.pcep.pce.state.LspAnswer;
import org.leeway.pcep.pce.state.Relaxation;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.testing.RawPeer;
import org.leeway.pcep.testkit.Prerequisites;

/** What routers really do: FRR as it was captured, and others as their manuals and captures show. */
class RealRoutersTest {
    private static final Ero NORTH = Ero.ofLabels(16_004);
    private static final Ero SOUTH = Ero.ofLabels(16_003, 16_004);
    private static final Capabilities FRR = Capabilities.PCC.withRelax(false)
        .withPathSetupTypes(Set.of(PathSetupType.SR_MPLS)).withMsd(OptionalInt.of(10));
    private static final Capabilities CISCO = Capabilities.PCC.withRelax(false);
    private final Lab lab = new Lab();

    private static List<String> captured(final String label) throws IOException {
        return Files.readAllLines(Prerequisites.shared("data/frames").resolve("frr-8.4.4-session.hex")).stream()
            .map(line -> line.split(" ")).filter(words -> words[0].equals("pcc>pce") && words[1].equals(label))
            .map(words -> words[2]).toList();
    }

    private RawPeer capturedFrr() throws IOException {
        return lab.network.rawPcc(Networks.HEAD).handshake(captured("Open").get(0))
            .send(captured("PCRpt-sync").get(0)).send(captured("PCRpt-end-of-sync").get(0));
    }

    private Dialect dialect() {
        return lab.mirror.pccs.get(Networks.HEAD).connected().orElseThrow().dialect();
    }

    @Test
    void frrsOptionalBoundStaysOptionalFromItsRequestToItsReports() throws IOException {
        lab.cut("a-b");
        final var router = capturedFrr().send(captured("PCReq").get(0));
        assertThat(dialect()).isEqualTo(Dialect.FRR);
        assertThat(lab.lsp("EXPL-CP1").bindingSid()).hasValue(1111);
        assertThat(router.take(PcRep.class).replies().get(0).paths().get(0).attributes())
            .contains(Script.delay(5000, ObjectFlags.IGNORED));

        // The captured report, with the one label of our reply in place of its two.
        router.send(captured("PCRpt-after-PCRep").get(1).replace("200a0094", "200a008c")
            .replace("071200142408000903e820002408000903e83000", "0712000c2408000903e84000"));
        assertThat(lab.lsp("DYN-CP2").outcome().relaxed()).extracting(Relaxation::kind, Relaxation::by)
            .containsExactly(tuple(ConstraintKind.DELAY, Relaxation.By.PCE));
        assertThat(lab.lsp("DYN-CP2").initiated()).isFalse();
        assertThat(lab.delete("DYN-CP2").status()).isEqualTo(DeleteAnswer.Status.REJECTED);
        assertThat(router.take()).isEmpty();

        lab.heal();
        lab.pass(2);
        assertThat(lab.actions("DYN-CP2")).containsExactly(Decision.Action.RESTORED);
        assertThat(lab.lsp("DYN-CP2").outcome().relaxed()).isEmpty();
    }

    @Test
    void frrGetsColourAndBindingInTheVendorForms() throws IOException {
        final var router = capturedFrr();
        lab.pce.createLsp(Ask.lsp("tv").color(7).binding(2222).request());

        assertThat(router.takeHex()).singleElement().asString()
            .contains("ffe100060000008ae000", "000000090001000400000007", "000c7f000002c0000203");
    }

    @Test
    void aFirstDownIsNotFinalAndARepeatedSrpIdIsNoAnswer() {
        final var router = lab.scriptedEmpty(FRR);
        final var created = lab.pce.createLsp(Ask.lsp("tv").request());
        final var creation = Script.creation(router);
        router.send(Script.created(creation, 3, OperationalStatus.DOWN));
        assertThat(created).isNotDone();
        router.send(Script.created(creation, 3, OperationalStatus.GOING_UP));
        assertThat(lab.await(created).status()).isEqualTo(LspAnswer.Status.PENDING);

        final var updated = lab.pce.updateLsp(Ask.lsp("tv").labels(16_003, 16_004).request());
        Script.update(router);
        router.send(Script.created(creation, 3, OperationalStatus.UP));
        assertThat(lab.await(updated).status()).isEqualTo(LspAnswer.Status.TIMEOUT);
    }

    @Test
    void anErrorWhoseSrpFollowsItIsMatched() {
        final var router = lab.scriptedEmpty(FRR);
        final var answer = lab.pce.createLsp(Ask.lsp("tv").request());
        Script.creation(router);
        router.send("20060018 0d100008 00001801 2110000c 00000000 00000001");

        assertThat(lab.await(answer).outcome().objection().error()).hasValue(new PcepError(24, 1));
    }

    @Test
    void aDeletionCarriesTheDelegateFlagAndTheSetupType() {
        final var router = lab.scriptedEmpty(FRR);
        lab.pce.createLsp(Ask.lsp("tv").request());
        router.send(Script.created(Script.creation(router), 3, OperationalStatus.UP));
        lab.pce.deleteLsp(Ask.key("tv"));

        assertThat(router.takeHex())
            .containsExactly("200c0020" + "211000140000000100000002001c000400000001" + "2010000800003001");
    }

    @Test
    void frrIsNotAskedForASecondLspThatItWouldMergeOrAnEroThatItWouldCut() {
        final var router = lab.scriptedEmpty(FRR);
        lab.pce.createLsp(Ask.lsp("one").request());
        router.send(Script.created(Script.creation(router), 3, OperationalStatus.UP));

        assertThat(lab.create(Ask.lsp("two").color(1)).outcome().reason().orElseThrow()).contains("reuse one");
        assertThat(lab.create(Ask.lsp("long").color(2).labels(IntStream.range(100, 110).toArray())).outcome().reason()
            .orElseThrow()).contains("MSD is 9");
        assertThat(router.take()).isEmpty();
    }

    @Test
    void frrIsNotGivenANameOrABindingThatItWouldGetWrong() {
        final var router = lab.scriptedEmpty(FRR)
            .send(Script.report(Script.lsp(1, "own").withTlv(new VendorBindingTlv(2000)), NORTH));

        assertThat(lab.create(Ask.lsp("n".repeat(64))).outcome().reason()).hasValue("FRR cuts a name to 63 bytes");
        assertThat(lab.create(Ask.lsp("tv").binding(2000)).outcome().reason().orElseThrow()).endsWith("own has it");
        assertThat(lab.update(Ask.lsp("own").binding(2001)).outcome().reason().orElseThrow()).contains("cannot change");
        assertThat(router.take()).isEmpty();
    }

    @Test
    void aCreationThatFrrPassesOverInSilenceCanBeDeleted() {
        lab.scriptedEmpty(FRR);

        assertThat(lab.create(Ask.lsp("tv")).outcome().reason().orElseThrow()).contains("is configured on it");
        assertThat(lab.delete("tv")).isEqualTo(DeleteAnswer.DELETED);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPathThatARouterDropsWithoutAReportIsSentAgain(final boolean frr) {
        final var router = lab.scriptedEmpty(frr ? FRR : CISCO).send(Script.report(Script.lsp(1, "own"), NORTH));
        lab.cut("a-b", "a-c");
        assertThat(Script.update(router).ero().isEmpty()).isTrue();
        assertThat(lab.lsp("own").outcome().path()).isEqualTo(frr ? "" : "16004");

        lab.heal();
        lab.pass(frr ? 0 : 30);
        assertThat(Script.update(router).ero().subobjects()).isEqualTo(NORTH.subobjects());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anLspStaysOursWhenFrrReportsItWithoutAPathAndSoWithoutTheCreateFlag(final boolean restart) {
        var router = lab.scriptedEmpty(FRR);
        lab.pce.createLsp(Ask.lsp("tv").required(new Constraint.Include(List.of("c"))).request());
        router.send(Script.created(Script.creation(router), 3, OperationalStatus.UP));
        lab.cut("a-b", "a-c");
        assertThat(Script.update(router).ero().isEmpty()).isTrue();

        final var down = Script.lsp(3, "tv").withOperational(OperationalStatus.DOWN);
        if (restart) {
            lab.kill();
            lab.restart();
            router = lab.scripted(FRR).send(Script.report(down.withSync(true), Ero.EMPTY))
                .send(PcRpt.of(Report.END_OF_SYNC));
        } else {
            router.send(Script.report(down, Ero.EMPTY));
        }
        router.take();
        lab.heal();

        assertThat(lab.lsp("tv").initiated()).isTrue();
        assertThat(Script.update(router).ero().subobjects()).isEqualTo(SOUTH.subobjects());
    }

    @Test
    void anAnswerWithAnotherLspIsNoSuccess() {
        final var router = lab.scriptedEmpty(CISCO).send(Script.report(Script.lsp(3, "first"), NORTH));
        final var answer = lab.pce.createLsp(Ask.lsp("second").request());
        router.send(PcRpt.of(Report.of(Script.creation(router).srp().forReply(), Script.lsp(3, "first"), NORTH,
            List.of())));

        assertThat(lab.await(answer).outcome().reason()).hasValue("the router answered with another LSP, first");
    }

    @Test
    void frrGetsOneUpdateInAMessageAndNoMetricThatWouldOverwriteItsBound() {
        final var router = lab.scriptedEmpty(FRR).send(new PcRpt(Stream.of(1, 2).map(id -> Script.report(
            Script.lsp(id, "own" + id), Ero.EMPTY, MetricObject.minimize(MetricType.TE)).reports().get(0)).toList()));

        assertThat(router.take()).hasSize(2).allSatisfy(message ->
            assertThat(((PcUpd) message).updates()).singleElement().extracting(Update::attributes)
                .isEqualTo(List.of()));
    }

    @Test
    void noUpdateGoesOutForAnLspThatTheRouterHasRemoved() {
        final var router = lab.scriptedEmpty(FRR).send(Script.report(Script.lsp(1, "own"), NORTH));
        lab.store.latency = Duration.ofSeconds(1);
        final var answer = lab.pce.updateLsp(Ask.lsp("own").request());
        router.send(Script.report(Script.lsp(1, "own").withRemove(true), NORTH));

        assertThat(lab.await(answer).status()).isEqualTo(LspAnswer.Status.REJECTED);
        assertThat(router.take()).isEmpty();
    }

    @Test
    void aStandardRouterGetsTheSrPolicyAssociationAndTlv55() {
        final var router = lab.scriptedEmpty(CISCO.withAssociationTypes(Set.of(AssociationObject.SR_POLICY))
            .withSrPolicy(true));
        lab.pce.createLsp(Ask.lsp("tv").color(7).binding(2222).request());
        final var creation = Script.creation(router);

        assertThat(dialect()).isEqualTo(Dialect.STANDARD);
        assertThat(creation.associations().get(0).tlv(SrPolicyIdTlv.class))
            .hasValue(new SrPolicyIdTlv(7, Networks.TAIL));
        assertThat(creation.lsp().tlvs()).contains(PathBindingTlv.ofLabel(2222));
        assertThat(creation.attributes()).isEmpty();
    }

    @Test
    void theOperatorCanOverrideTheDialect() {
        final var router = lab.scriptedEmpty(CISCO);
        assertThat(dialect()).isEqualTo(Dialect.CISCO);
        lab.configure(new PceConfig(ConstraintPolicy.SILENT, PceTimers.DEFAULT,
            Map.of(Networks.HEAD, new PeerConfig(ConstraintPolicy.SILENT, Optional.of(Dialect.STANDARD)))));
        lab.pce.createLsp(Ask.lsp("tv").binding(2222).request());

        assertThat(Script.creation(router).lsp().tlvs()).contains(PathBindingTlv.ofLabel(2222));
    }

    @Test
    void ciscosReportIsTakenWithItsUnassignedBandwidthType() throws IOException {
        final var router = lab.scriptedEmpty(CISCO)
            .send(Files.readString(Prerequisites.shared("data/frames").resolve("report_cisco_pcc.hex")));

        assertThat(router.take()).isEmpty();
        assertThat(lab.lsp("cfg_R6-to-R1").bindingSid()).hasValue(24_023);
        assertThat(lab.lsp("cfg_R6-to-R1").outcome().path()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void ofNokiasDoubledObjectsOnlyTheConstraintCounts(final boolean relax) {
        lab.scriptedEmpty(CISCO.withRelax(relax)).send(Script.report(Script.lsp(1, "own"), NORTH,
            BandwidthObject.requested(0).withFlags(ObjectFlags.NONE), Script.delay(4000, ObjectFlags.NONE),
            BandwidthObject.requested(1.25e8f), Script.delay(9000, ObjectFlags.REQUIRED)));

        assertThat(lab.lsp("own").constraints())
            .containsExactly(Requirement.required(Ask.gigabits(1)), Requirement.required(Ask.delay(9000)));
    }

    @Test
    void aDownLspMayHaveAnEmptyRroOrHopsOfUnknownKinds() {
        final var down = Script.instance(1, "own", 1).withDelegate(false).withOperational(OperationalStatus.DOWN);
        lab.scriptedEmpty(CISCO).send(PcRpt.of(Report.of(null, down, Ero.of(List.of(
            PrefixHop.strict(Networks.TAIL), new UnknownSubobject(false, 99, Bytes.ofHex("0000")))), List.of())
            .withRro(Rro.of(List.of()))));

        assertThat(lab.lsp("own").outcome().path()).isEqualTo("192.0.2.3 ?");
    }

    @Test
    void removingTheOldInstanceDoesNotRemoveTheLsp() {
        final var router = lab.scriptedEmpty(CISCO).send(Script.report(Script.instance(1, "own", 2), NORTH))
            .send(Script.report(Script.instance(1, "own", 3).withOperational(OperationalStatus.GOING_UP), SOUTH));
        assertThat(lab.links("own")).startsWith("a-b");

        router.send(Script.report(Script.instance(1, "own", 3), SOUTH))
            .send(Script.report(Script.instance(1, "own", 2).withOperational(OperationalStatus.GOING_DOWN), NORTH))
            .send(Script.report(Script.instance(1, "own", 2).withRemove(true), NORTH));
        assertThat(lab.links("own")).startsWith("a-c");

        router.send(Script.report(Script.instance(1, "own", 3).withRemove(true), SOUTH));
        assertThat(lab.mirror.of(Networks.HEAD)).isEmpty();
    }

    @Test
    void anAbortedMakeBeforeBreakLeavesTheOldInstance() {
        lab.scriptedEmpty(CISCO).send(Script.report(Script.instance(1, "own", 2), NORTH))
            .send(Script.report(Script.instance(1, "own", 3).withOperational(OperationalStatus.DOWN), SOUTH))
            .send(Script.report(Script.instance(1, "own", 3).withRemove(true), SOUTH));

        assertThat(lab.lsp("own").status()).isEqualTo(OperationalStatus.UP);
        assertThat(lab.links("own")).startsWith("a-b");
    }

    @Test
    void aRequestThatNamesItsLspDoesNotCompeteWithIt() {
        lab.cut("a-c");
        final var all = BandwidthObject.requested(1.25e9f);
        final var router = lab.scriptedEmpty(CISCO).send(Script.report(Script.lsp(1, "own").withDelegate(false), NORTH,
            all))
            .send(PcReq.of(Request.of(RpObject.of(1, PathSetupType.SR_MPLS),
                EndPointsObject.of(Networks.HEAD, Networks.TAIL),
                List.of(all)).withLsp(LspObject.of(1))));
        final var reply = router.take(PcRep.class).replies().get(0);

        assertThat(reply.paths()).hasSize(1);
        assertThat(reply.lsp().plspId()).isEqualTo(1);
    }
}
