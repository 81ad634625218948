package org.leeway.pcep.pce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.path.Blocker;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.pcc.LocalLsp;
import org.leeway.pcep.pcc.emulator.EmulatedDataPlane;
import org.leeway.pcep.pce.request.UnavailableException;
import org.leeway.pcep.pce.state.DeleteAnswer;
import org.leeway.pcep.pce.state.LspAnswer;
import org.leeway.pcep.pce.state.PathAnswer;
import org.leeway.pcep.pce.state.PceEvent;
import org.leeway.pcep.pce.state.Relaxation;
import org.leeway.pcep.session.Capabilities;

class OperationsTest {
    private final Lab lab = new Lab();

    @Test
    void createsUpdatesAndDeletes() {
        final var router = lab.router();

        final var created = lab.create(Ask.lsp("video").required(Ask.delay(5000)).color(7).binding(1111));
        assertThat(created.status()).isEqualTo(LspAnswer.Status.UP);
        assertThat(Lab.links(created.outcome())).containsExactly("a-b", "b-d");
        assertThat(created.outcome().path()).isEqualTo("16004");
        assertThat(lab.lsp("video").color()).hasValue(7);
        assertThat(lab.lsp("video").bindingSid()).hasValue(1111);
        assertThat(lab.store.intents).containsOnlyKeys(Ask.key("video"));

        final var updated = lab.update(Ask.lsp("video").to(null).binding(2222)
            .required(new Constraint.Exclude(Set.of("192.0.2.2"), Set.of(), Set.of())));
        assertThat(updated.status()).isEqualTo(LspAnswer.Status.UP);
        assertThat(Lab.links(updated.outcome())).containsExactly("a-c", "c-d");
        assertThat(router.lsp("video").orElseThrow().forwarding().bindingLabel()).hasValue(2222);
        assertThat(lab.store.intents.get(Ask.key("video")).request().color()).hasValue(7);

        assertThat(lab.delete("video")).isEqualTo(DeleteAnswer.DELETED);
        assertThat(router.lsps()).isEmpty();
        assertThat(lab.mirror.of(Networks.HEAD)).isEmpty();
        assertThat(lab.mirror.intents).isEmpty();
        assertThat(lab.store.intents).isEmpty();
        assertThat(lab.store.withdrawals).isEmpty();
    }

    @Test
    void saysWhatItGaveUpAndByHowMuch() {
        lab.router();
        final var answer = lab.create(Ask.lsp("video").optional(Ask.delay(3000)));

        assertThat(answer.status()).isEqualTo(LspAnswer.Status.UP);
        assertThat(answer.outcome().relaxed()).singleElement().satisfies(relaxed -> {
            assertThat(relaxed.by()).isEqualTo(Relaxation.By.PCE);
            assertThat(relaxed.miss().requested()).isEqualByComparingTo("3000");
            assertThat(relaxed.miss().achieved()).hasValue(BigDecimal.valueOf(4000));
        });
        assertThat(lab.mirror.events(PceEvent.LspRelaxed.class)).hasSize(1);
        assertThat(lab.mirror.events(PceEvent.LspUp.class)).hasSize(1);
    }

    @Test
    void noPathNamesTheBlockerAndLeavesNothing() {
        final var router = lab.router();
        final var answer = lab.create(Ask.lsp("video").required(Ask.delay(3000)).required(Ask.gigabits(1)));

        assertThat(answer.status()).isEqualTo(LspAnswer.Status.NO_PATH);
        assertThat(answer.outcome().blocking())
            .containsExactly(new Blocker(Requirement.required(Ask.delay(3000)), Optional.of(BigDecimal.valueOf(4000))));
        assertThat(router.lsps()).isEmpty();
        assertThat(lab.store.intents).isEmpty();
    }

    @Test
    void aConstraintThatTheRouterIgnoresIsRelaxedByThePcc() {
        final var dataPlane = new EmulatedDataPlane();
        dataPlane.setCannotHonor(Set.of(ConstraintKind.DELAY));
        lab.router(dataPlane);

        assertThat(lab.create(Ask.lsp("video").optional(Ask.delay(5000))).outcome().relaxed())
            .extracting(Relaxation::kind, Relaxation::by)
                .containsExactly(tuple(ConstraintKind.DELAY, Relaxation.By.PCC));
    }

    @Test
    void aRefusedCreationCarriesTheErrorAndKeepsNoIntent() {
        final var dataPlane = new EmulatedDataPlane();
        dataPlane.takeLabel(1111);
        lab.router(dataPlane);
        final var answer = lab.create(Ask.lsp("video").binding(1111).required(Ask.gigabits(10)));

        assertThat(answer.status()).isEqualTo(LspAnswer.Status.REJECTED);
        assertThat(answer.outcome().objection().error()).hasValue(new PcepError(32, 2));
        assertThat(lab.store.intents).isEmpty();
        assertThat(Lab.links(lab.create(Ask.lsp("next").required(Ask.gigabits(10))).outcome())).startsWith("a-b");
    }

    @Test
    void aDeclinedUpdateNamesTheObjectAtFaultAndChangesNothing() {
        final var dataPlane = new EmulatedDataPlane();
        dataPlane.setCannotHonor(Set.of(ConstraintKind.DELAY));
        lab.router(dataPlane);
        lab.create(Ask.lsp("video"));
        final var answer = lab.update(Ask.lsp("video").required(Ask.delay(5000)).required(Ask.gigabits(1)));

        assertThat(answer.status()).isEqualTo(LspAnswer.Status.REJECTED);
        assertThat(answer.outcome().objection().lspError()).hasValue(LspErrorCodeTlv.UNACCEPTABLE_PARAMETERS);
        assertThat(answer.outcome().blocking()).extracting(blocker -> blocker.requirement().kind())
            .containsExactly(ConstraintKind.DELAY);
        assertThat(lab.store.intents).containsValue(Ask.lsp("video").intent());
        assertThat(lab.lsp("video").constraints()).isEmpty();
    }

    @Test
    void repeatingACreationIsHarmlessAndAnotherUnderItsNameIsRefused() {
        final var router = lab.router();
        final var first = lab.pce.createLsp(Ask.lsp("video").request());
        final var second = lab.pce.createLsp(Ask.lsp("video").request());

        assertThat(lab.await(second)).isEqualTo(lab.await(first));
        assertThat(lab.create(Ask.lsp("video").rsvp()).status()).isEqualTo(LspAnswer.Status.REJECTED);
        assertThat(router.lsps()).hasSize(1);
        assertThat(lab.store.intents).containsValue(Ask.lsp("video").intent());
    }

    @Test
    void nothingIsSentBeforeTheIntentIsStored() {
        final var router = lab.scriptedEmpty(Capabilities.PCC);
        lab.store.latency = Duration.ofSeconds(1);
        lab.pce.createLsp(Ask.lsp("video").request());
        assertThat(router.take()).isEmpty();

        lab.pass(1);
        assertThat(Script.creation(router).lsp().name()).hasValue("video");
    }

    @Test
    void aFailedStoreSendsNothingAndFreesTheBandwidth() {
        final var router = lab.router();
        lab.store.failing = true;
        assertThatThrownBy(() -> lab.create(Ask.lsp("video").required(Ask.gigabits(10))))
            .isInstanceOf(UnavailableException.class).hasMessageContaining("the disk is full");
        assertThat(router.lsps()).isEmpty();

        lab.store.failing = false;
        assertThat(Lab.links(lab.create(Ask.lsp("next").required(Ask.gigabits(10))).outcome())).startsWith("a-b");
    }

    @Test
    void aTimeoutKeepsTheIntentAndALateReportStillCounts() {
        final var router = lab.scriptedEmpty(Capabilities.PCC);
        assertThat(lab.create(Ask.lsp("video").optional(Ask.delay(3000))).status()).isEqualTo(LspAnswer.Status.TIMEOUT);
        assertThat(lab.store.intents).containsKey(Ask.key("video"));

        router.send(Script.created(Script.creation(router), 9, OperationalStatus.UP));
        assertThat(lab.lsp("video").outcome().relaxedKinds()).containsExactly(ConstraintKind.DELAY);
        assertThat(lab.mirror.intents.get(Ask.key("video")).status()).hasValue(LspAnswer.Status.UP);
        lab.pass(600);
        assertThat(router.take()).isEmpty();
    }

    @Test
    void acknowledgedIsNotUp() {
        final var router = lab.scriptedEmpty(Capabilities.PCC);
        final var answer = lab.pce.createLsp(Ask.lsp("video").request());
        router.send(Script.created(Script.creation(router), 9, OperationalStatus.GOING_UP));

        assertThat(lab.await(answer).status()).isEqualTo(LspAnswer.Status.PENDING);
        assertThat(lab.mirror.events(PceEvent.LspUp.class)).isEmpty();
    }

    @Test
    void anUpReportWithAnErrorCodeIsNoSuccess() {
        final var router = lab.scriptedEmpty(Capabilities.PCC);
        final var answer = lab.pce.createLsp(Ask.lsp("video").request());
        final var report = Script.created(Script.creation(router), 9, OperationalStatus.UP).reports().get(0);
        router.send(PcRpt.of(report.withLsp(report.lsp().withTlv(LspErrorCodeTlv.INTERNAL_ERROR))));

        assertThat(lab.await(answer).status()).isEqualTo(LspAnswer.Status.REJECTED);
        assertThat(router.take(PcInitiate.class).requests()).singleElement().isInstanceOf(InitiateRequest.Delete.class);
    }

    @Test
    void refusesLocallyWhatWasNotNegotiated() {
        final var router = lab.scriptedEmpty(Capabilities.PCC.withPathSetupTypes(Set.of(PathSetupType.SR_MPLS))
            .withMsd(OptionalInt.of(2)));

        assertThat(lab.create(Ask.lsp("one").rsvp()).outcome().reason().orElseThrow()).contains("rsvp-te");
        assertThat(lab.create(Ask.lsp("two").acceptDown(DownCause.PATH_UNRESOLVED)).outcome().reason().orElseThrow())
            .contains("down capability");
        assertThat(lab.create(Ask.lsp("three").labels(16_002, 16_003, 16_004)).outcome().reason().orElseThrow())
            .contains("MSD is 2");
        assertThat(router.take()).isEmpty();
        assertThat(lab.store.intents).isEmpty();
    }

    @Test
    void refusesARouterThatIsAwayOrTakesNoInitiations() {
        assertThat(lab.create(Ask.lsp("video")).outcome().reason().orElseThrow()).contains("no session with 127.0.0.2");
        lab.scriptedEmpty(Capabilities.PCC.withInstantiation(false));
        assertThat(lab.create(Ask.lsp("video")).outcome().reason().orElseThrow()).contains("PCE-initiated");
    }

    @Test
    void invalidInputNamesTheLeaf() {
        lab.router();
        lab.create(Ask.lsp("video"));

        assertThatThrownBy(() -> lab.create(Ask.lsp("far").to(Networks.address("192.0.2.99"))))
            .hasMessage("destination: the topology has no node with the router-id 192.0.2.99");
        assertThatThrownBy(() -> lab.create(Ask.lsp("typo").with(new Constraint.Include(List.of("z")))))
            .hasMessage("constraints/include/node: the topology has no node 'z'");
        assertThatThrownBy(() -> lab.create(Ask.lsp("mixed").rsvp().labels(16_004)))
            .hasMessageStartingWith("explicit-path/hop:");
        assertThatThrownBy(() -> lab.update(Ask.lsp("video").rsvp())).hasMessageStartingWith("path-setup-type:");
    }

    @Test
    void anExplicitPathIsSentAsItIsAndNeverMoved() {
        lab.router();
        assertThat(lab.create(Ask.lsp("loop").labels(16_002, 16_003, 16_002, 16_004)).outcome().path())
            .isEqualTo("16002 16003 16002 16004");
        lab.cut("a-b", "a-c");
        lab.pass(60);

        assertThat(lab.updatesSent()).isZero();
    }

    @Test
    void steersButNeverDeletesAnLspOfTheRoutersOwn() {
        final var router = lab.router(LocalLsp.explicit("own", Networks.TAIL, Ero.ofLabels(16_004)).withDelegate(true));
        assertThat(lab.update(Ask.lsp("own").required(new Constraint.Include(List.of("c")))).status())
            .isEqualTo(LspAnswer.Status.UP);
        assertThat(lab.links("own")).containsExactly("a-c", "c-d");
        assertThat(lab.delete("own").status()).isEqualTo(DeleteAnswer.Status.REJECTED);
        assertThat(lab.create(Ask.lsp("own")).status()).isEqualTo(LspAnswer.Status.REJECTED);

        router.remove("own");
        lab.pass(600);
        assertThat(router.lsps()).isEmpty();
    }

    @Test
    void whatIfChangesNothing() {
        lab.router();
        lab.create(Ask.lsp("video").optional(Ask.delay(5000)));
        final var answer = lab.await(lab.pce.computePath(Ask.lsp("").optional(Ask.delay(5000)).query("b-d")));

        assertThat(answer.status()).isEqualTo(PathAnswer.Status.RELAXED);
        assertThat(Lab.links(answer.outcome())).containsExactly("a-c", "c-d");
        assertThat(lab.links("video")).containsExactly("a-b", "b-d");
    }

    @Test
    void closingFailsWhatHasNoAnswer() {
        lab.scriptedEmpty(Capabilities.PCC);
        final var answer = lab.pce.createLsp(Ask.lsp("video").request());
        lab.clock.runUntilIdle();
        lab.pce.close();

        assertThatThrownBy(() -> lab.await(answer)).isInstanceOf(UnavailableException.class);
    }
}
