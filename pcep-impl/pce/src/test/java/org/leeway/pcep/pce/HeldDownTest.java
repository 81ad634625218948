package org.leeway.pcep.pce;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.pcc.emulator.EmulatedDataPlane;
import org.leeway.pcep.pcc.emulator.Hop;
import org.leeway.pcep.pce.state.LspAnswer;
import org.leeway.pcep.pce.state.PceEvent;
import org.leeway.pcep.session.Capabilities;

/** The validation draft as the PCE speaks it. */
class HeldDownTest {
    private final Lab lab = new Lab();
    private final EmulatedDataPlane dataPlane = new EmulatedDataPlane();

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void theTlvIsSentOnlyIfBothSetDown(final boolean pce, final boolean pcc) {
        lab.offer(true, pce);
        final var router = lab.scriptedEmpty(Capabilities.PCC.withDownCapable(pcc));
        final var answer = lab.pce.createLsp(Ask.lsp("tv").acceptDown(DownCause.values()).request());

        if (pce && pcc) {
            assertThat(router.takeHex()).singleElement().asString().contains("fff00004e0008000");
        } else {
            assertThat(router.take()).isEmpty();
            assertThat(lab.await(answer).status()).isEqualTo(LspAnswer.Status.REJECTED);
        }
    }

    @Test
    void anLspHeldForItsBindingComesUpByItself() {
        dataPlane.takeLabel(1111);
        lab.router(dataPlane);
        assertThat(lab.create(Ask.lsp("tv").binding(1111).acceptDown(DownCause.BINDING_UNAVAILABLE)).status())
            .isEqualTo(LspAnswer.Status.DOWN);
        assertThat(lab.lsp("tv").heldDown()).isTrue();
        lab.pass(60);
        dataPlane.freeLabel(1111);

        assertThat(lab.lsp("tv").status()).isEqualTo(OperationalStatus.UP);
        assertThat(lab.updatesSent()).isZero();
        assertThat(lab.mirror.events).map(Object::getClass).containsExactly(PceEvent.SessionUp.class,
            PceEvent.LspHeldDown.class, PceEvent.LspUp.class);
    }

    @Test
    void anUpdateCanHoldAnLspDownForItsPath() {
        dataPlane.setReachable(new Hop.Label(16_003), false);
        lab.router(dataPlane);
        lab.create(Ask.lsp("tv"));
        assertThat(lab.update(Ask.lsp("tv").labels(16_003, 16_004).acceptDown(DownCause.PATH_UNRESOLVED)).status())
            .isEqualTo(LspAnswer.Status.DOWN);

        dataPlane.setReachable(new Hop.Label(16_003), true);
        assertThat(lab.lsp("tv").status()).isEqualTo(OperationalStatus.UP);
    }

    @Test
    void sbfdIsRecheckedByThePceWithBackOff() {
        dataPlane.setSbfdBudget(0);
        lab.router(dataPlane);
        assertThat(lab.create(Ask.lsp("tv").acceptDown(DownCause.SBFD_EXHAUSTED)).status())
            .isEqualTo(LspAnswer.Status.DOWN);

        lab.pass(1 + 2 + 4 + 8);
        assertThat(lab.updatesSent()).isEqualTo(4);
        dataPlane.setSbfdBudget(1);
        lab.pass(15);
        assertThat(lab.lsp("tv").heldDown()).isTrue();
        lab.pass(1);
        assertThat(lab.lsp("tv").status()).isEqualTo(OperationalStatus.UP);
        lab.pass(3600);
        assertThat(lab.updatesSent()).isEqualTo(5);
    }

    @Test
    void theClosedLoopNeverPutsTheTlvOnAWorkingLsp() {
        final var router = lab.scriptedEmpty(Capabilities.PCC.withDownCapable(true));
        lab.pce.createLsp(Ask.lsp("tv").optional(Ask.delay(5000)).acceptDown(DownCause.PATH_UNRESOLVED).request());
        router.send(Script.created(Script.creation(router), 1, OperationalStatus.UP));
        lab.cut("a-b");

        assertThat(Script.update(router).srp().acceptDown()).isEmpty();
    }
}
