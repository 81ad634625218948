package org.leeway.pcep.pce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.pcc.LocalLsp;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.Timeouts;
import org.leeway.pcep.pcc.emulator.EmulatedDataPlane;
import org.leeway.pcep.pce.state.DeleteAnswer;
import org.leeway.pcep.pce.state.LspAnswer;
import org.leeway.pcep.pce.state.LspState;
import org.leeway.pcep.pce.state.PceEvent;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.testing.MemoryNetwork;

class RecoveryTest {
    private final Lab lab = new Lab();

    @Test
    void anIntentWaitsForItsRouter() {
        lab.write(Ask.lsp("video").optional(Ask.delay(3000)).intent());
        assertThat(lab.mirror.intents.get(Ask.key("video")).status()).isEmpty();

        final var router = lab.router();
        assertThat(lab.mirror.intents.get(Ask.key("video")).status()).hasValue(LspAnswer.Status.UP);
        lab.erase(Ask.key("video"));
        assertThat(router.lsps()).isEmpty();
        assertThat(lab.store.withdrawals).isEmpty();
    }

    @Test
    void editingAnIntentUpdatesItsLspOrMakesItAnew() {
        final var router = lab.router();
        lab.write(Ask.lsp("video").intent());
        final int plspId = lab.lsp("video").plspId();
        lab.write(Ask.lsp("video").required(new Constraint.Include(List.of("c"))).intent());
        assertThat(lab.links("video")).startsWith("a-c");
        assertThat(lab.lsp("video").plspId()).isEqualTo(plspId);

        lab.write(Ask.lsp("video").to(Networks.address("192.0.2.2")).intent());
        assertThat(lab.links("video")).containsExactly("a-b");
        assertThat(router.lsps()).hasSize(1);
    }

    @Test
    void aRefusedIntentShowsWhyAndIsTriedAgain() {
        final var dataPlane = new EmulatedDataPlane();
        dataPlane.takeLabel(1111);
        lab.router(dataPlane);
        lab.write(Ask.lsp("video").binding(1111).intent());
        assertThat(lab.mirror.intents.get(Ask.key("video")).outcome().objection().error())
            .hasValue(new PcepError(32, 2));

        dataPlane.freeLabel(1111);
        lab.pass(1);
        assertThat(lab.mirror.intents.get(Ask.key("video")).status()).hasValue(LspAnswer.Status.UP);
    }

    @Test
    void anIntentNeverTakesOrDeletesTheRoutersOwnLsp() {
        final var router = lab.router(LocalLsp.explicit("own", Networks.TAIL, Ero.ofLabels(16_003, 16_004))
            .withDelegate(true));
        lab.write(Ask.lsp("own").intent());
        assertThat(lab.mirror.intents.get(Ask.key("own")).status()).hasValue(LspAnswer.Status.REJECTED);
        lab.erase(Ask.key("own"));
        lab.pass(600);

        assertThat(router.lsps()).hasSize(1);
        assertThat(lab.updatesSent()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 45})
    void aRestartAdoptsWhatIsThereAndTakesOrphansBack(final int secondsAway) {
        final var router = lab.router(PccConfig.of(MemoryNetwork.PCE, Networks.HEAD).withTimeouts(Timeouts.DEFAULT
            .withCleanup(Duration.ofSeconds(30), Duration.ofSeconds(600))), new EmulatedDataPlane());
        final int plspId = lab.create(Ask.lsp("video").required(Ask.gigabits(8)).optional(Ask.delay(3000))).plspId()
            .orElseThrow();
        lab.kill();
        lab.pass(secondsAway);
        assertThat(router.lsp("video").orElseThrow().orphan()).isEqualTo(secondsAway > 30);
        lab.restart();
        lab.pass(120);

        assertThat(lab.lsp("video")).extracting(LspState::plspId, LspState::delegated, LspState::initiated)
            .containsExactly(plspId, true, true);
        assertThat(lab.lsp("video").outcome().relaxedKinds()).containsExactly(ConstraintKind.DELAY);
        assertThat(lab.updatesSent()).isZero();
        assertThat(Lab.links(lab.create(Ask.lsp("next").required(Ask.gigabits(8))).outcome())).startsWith("a-c");
    }

    @Test
    void aDeletionIsFinishedAfterARestart() {
        final var router = lab.router();
        lab.create(Ask.lsp("video"));
        router.disconnect();
        assertThat(lab.delete("video").status()).isEqualTo(DeleteAnswer.Status.TIMEOUT);
        lab.kill();
        lab.restart();
        router.connect();
        lab.pass(1);

        assertThat(router.lsps()).isEmpty();
        assertThat(lab.store.withdrawals).isEmpty();
    }

    @Test
    void aDeletionWaitsForAnOverdueCreationEvenIfThatIsRefused() {
        final var router = lab.scriptedEmpty(Capabilities.PCC);
        lab.create(Ask.lsp("video"));
        final var creation = Script.creation(router);
        assertThat(lab.delete("video").status()).isEqualTo(DeleteAnswer.Status.TIMEOUT);

        router.send(PcErr.ofSrps(PcepError.UNACCEPTABLE_INSTANTIATION, List.of(creation.srp())));
        lab.pass(2);
        assertThat(lab.store.withdrawals).isEmpty();
    }

    @Test
    void whatARouterLostIsCreatedAgainUnderWhateverPlspId() {
        final var first = lab.router();
        lab.create(Ask.lsp("video"));
        first.close();
        lab.clock.runUntilIdle();
        final var second = lab.router(LocalLsp.explicit("own", Networks.TAIL, Ero.ofLabels(16_004)));

        assertThat(lab.mirror.of(Networks.HEAD)).extracting(LspState::plspId, LspState::name)
            .containsExactlyInAnyOrderElementsOf(second.lsps().stream().map(lsp -> tuple(lsp.plspId(), lsp.name()))
                .toList())
            .hasSize(2);
    }

    @Test
    void theStateOfARouterThatIsAwayIsStaleAndThenExpires() {
        final var router = lab.router();
        lab.create(Ask.lsp("video").required(Ask.gigabits(10)));
        router.disconnect();
        lab.pass(599);
        assertThat(lab.mirror.pccs.get(Networks.HEAD).stale()).isTrue();
        assertThat(lab.mirror.events(PceEvent.SessionDown.class)).hasSize(1);
        final var query = Ask.lsp("").required(Ask.gigabits(10)).query();
        assertThat(Lab.links(lab.await(lab.pce.computePath(query)).outcome())).startsWith("a-c");

        lab.pass(1);
        assertThat(lab.mirror.pccs).isEmpty();
        assertThat(lab.mirror.intents).containsKey(Ask.key("video"));
        assertThat(Lab.links(lab.await(lab.pce.computePath(query)).outcome())).startsWith("a-b");
    }
}
