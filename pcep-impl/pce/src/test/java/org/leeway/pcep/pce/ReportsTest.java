package org.leeway.pcep.pce;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.SpeakerEntityIdTlv;
import org.leeway.pcep.pce.state.LspAnswer;
import org.leeway.pcep.pce.state.LspState;
import org.leeway.pcep.session.Capabilities;

class ReportsTest {
    private static final Ero NORTH = Ero.ofLabels(16_004);
    private static final Ero SOUTH = Ero.ofLabels(16_003, 16_004);
    private final Lab lab = new Lab();

    @Test
    void nothingIsSentBeforeTheEndOfSynchronisation() {
        final var router = lab.scripted(Capabilities.PCC)
            .send(Script.report(Script.lsp(1, "own").withSync(true), Ero.EMPTY));
        lab.pce.createLsp(Ask.lsp("video").request());
        assertThat(router.take()).isEmpty();
        assertThat(lab.mirror.pccs.get(Networks.HEAD).connected().orElseThrow().synchronised()).isFalse();

        assertThat(router.send(PcRpt.of(Report.END_OF_SYNC)).take()).map(Object::getClass)
            .containsExactlyInAnyOrder(PcUpd.class, PcInitiate.class);
        assertThat(lab.mirror.pccs.get(Networks.HEAD).connected().orElseThrow().synchronised()).isTrue();
    }

    @Test
    void anAnswerInAnotherSetupTypeEndsTheSession() {
        final var router = lab.scriptedEmpty(Capabilities.PCC);
        final var answer = lab.pce.createLsp(Ask.lsp("video").request());
        router.send(PcRpt.of(Report.of(SrpObject.of(Script.creation(router).srpId(), PathSetupType.RSVP_TE),
            Script.lsp(1, "video").withCreate(true), Ero.EMPTY, List.of())));

        assertThat(((PcErr) router.take().get(0)).errors()).containsExactly(new PcepError(21, 2));
        assertThat(router.isClosed()).isTrue();
        assertThat(lab.await(answer).status()).isEqualTo(LspAnswer.Status.TIMEOUT);
    }

    @Test
    void bothSetupTypesShareASession() {
        lab.router();

        assertThat(lab.create(Ask.lsp("sr")).outcome().path()).isEqualTo("16004");
        assertThat(lab.create(Ask.lsp("rsvp").rsvp()).outcome().path()).isEqualTo("10.0.1.2 10.0.2.2");
    }

    @Test
    void aFirstReportNeedsANameAndLaterOnesDoNot() {
        final var router = lab.scriptedEmpty(Capabilities.PCC).send(Script.report(LspObject.of(1), NORTH));
        assertThat(router.take(PcErr.class).errors()).containsExactly(new PcepError(10, 8));

        router.send(Script.report(Script.lsp(1, "own"), NORTH)).send(Script.report(LspObject.of(1), SOUTH));
        assertThat(lab.links("own")).startsWith("a-c");
    }

    @Test
    void twoLspsWithOneNameAreBothKept() {
        lab.scriptedEmpty(Capabilities.PCC).send(Script.report(Script.lsp(1, "own"), NORTH))
            .send(Script.report(Script.lsp(2, "own"), SOUTH));

        assertThat(lab.mirror.of(Networks.HEAD)).extracting(LspState::plspId).containsExactlyInAnyOrder(1, 2);
    }

    @Test
    void aRouterChangesAndDropsItsConstraints() {
        final var router = lab.scriptedEmpty(Capabilities.PCC)
            .send(Script.report(Script.lsp(1, "own"), SOUTH, Script.delay(20_000, ObjectFlags.REQUIRED)))
            .send(Script.report(Script.lsp(1, "own"), SOUTH, Script.delay(5000, ObjectFlags.REQUIRED)));
        final var update = Script.update(router);
        assertThat(update.ero()).isEqualTo(NORTH);

        router.send(Script.updated(update, Script.lsp(1, "own"))).send(Script.report(Script.lsp(1, "own"), NORTH));
        assertThat(lab.lsp("own").constraints()).isEmpty();
    }

    @Test
    void aRevokedLspIsNoLongerUpdated() {
        final var router = lab.scriptedEmpty(Capabilities.PCC).send(Script.report(Script.lsp(1, "own"), SOUTH))
            .send(Script.report(Script.lsp(1, "own").withDelegate(false), SOUTH));
        lab.cut("a-c", "c-d");

        assertThat(lab.update(Ask.lsp("own")).outcome().reason()).hasValue("the router has not delegated the LSP");
        assertThat(router.take()).isEmpty();
    }

    @Test
    void theDelegationOfAnInitiatedLspCannotBeRevoked() {
        final var router = lab.scriptedEmpty(Capabilities.PCC);
        lab.pce.createLsp(Ask.lsp("video").request());
        router.send(Script.created(Script.creation(router), 1, OperationalStatus.UP))
            .send(Script.report(Script.lsp(1, "video").withCreate(true).withDelegate(false), NORTH));

        assertThat(((PcErr) router.take().get(0)).errors()).containsExactly(new PcepError(19, 7));
    }

    @Test
    void aSpeakerIdOnAnLspThatNoPceCreatedIsRefused() {
        final var router = lab.scriptedEmpty(Capabilities.PCC)
            .send(Script.report(Script.lsp(1, "own").withTlv(new SpeakerEntityIdTlv(Bytes.ofHex("01"))), NORTH));

        assertThat(router.take(PcErr.class).errors()).containsExactly(new PcepError(23, 2));
        assertThat(lab.mirror.of(Networks.HEAD)).isEmpty();
    }

    @Test
    void aRouterThatKeepsRevertingAPathIsAnsweredEverMoreSlowly() {
        final var bound = Script.delay(5000, ObjectFlags.REQUIRED);
        final var router = lab.scriptedEmpty(Capabilities.PCC).send(Script.report(Script.lsp(1, "own"), SOUTH, bound));
        for (int wait : new int[] {1, 2, 4}) {
            router.send(Script.updated(Script.update(router), Script.lsp(1, "own")))
                .send(Script.report(Script.lsp(1, "own"), SOUTH, bound));
            lab.clock.advance(Duration.ofSeconds(wait).minusMillis(1));
            assertThat(router.take()).isEmpty();
            lab.clock.advance(Duration.ofMillis(1));
        }
        assertThat(Script.update(router).ero()).isEqualTo(NORTH);
    }
}
