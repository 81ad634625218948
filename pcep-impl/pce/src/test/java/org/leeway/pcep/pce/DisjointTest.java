package org.leeway.pcep.pce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.path.Blocker;
import org.leeway.pcep.api.tlv.DisjointnessConfigurationTlv;
import org.leeway.pcep.api.tlv.DisjointnessStatusTlv;
import org.leeway.pcep.api.tlv.Diversity;
import org.leeway.pcep.pcc.LocalLsp;
import org.leeway.pcep.pce.state.LspAnswer;
import org.leeway.pcep.session.Capabilities;

class DisjointTest {
    private static final Constraint PAIR = new Constraint.Disjoint("pair", false, false, false);
    private final Lab lab = new Lab(Networks.trap());

    private static AssociationObject association(final boolean node, final boolean strict) {
        return AssociationObject.disjoint(7, Networks.HEAD,
            new DisjointnessConfigurationTlv(new Diversity(true, node, false), false, strict));
    }

    private static PcRpt member(final int plspId, final AssociationObject association) {
        return PcRpt.of(Script.report(Script.lsp(plspId, "own" + plspId).withOperational(OperationalStatus.DOWN),
            Ero.EMPTY)
            .reports().get(0).withAssociations(List.of(association)));
    }

    private void assertOutOfTheTrap(final String one, final String other) {
        assertThat(List.of(lab.links(one), lab.links(other)))
            .containsExactlyInAnyOrder(List.of("a-b", "b-d"), List.of("a-c", "c-d"));
    }

    @Test
    void theFirstMemberMovesOutOfTheTrap() {
        lab.router();
        lab.create(Ask.lsp("one").required(PAIR));
        assertThat(lab.links("one")).containsExactly("a-b", "b-c", "c-d");

        assertThat(lab.create(Ask.lsp("two").required(PAIR)).status()).isEqualTo(LspAnswer.Status.UP);
        assertOutOfTheTrap("one", "two");
    }

    @Test
    void membersThatAreAskedForAtOnceAreSolvedToo() {
        lab.router();
        lab.store.latency = Duration.ofMillis(50);
        final var first = lab.pce.createLsp(Ask.lsp("one").required(PAIR).request());
        lab.create(Ask.lsp("two").required(PAIR));
        lab.await(first);

        assertOutOfTheTrap("one", "two");
    }

    @Test
    void optionalDisjointnessGivesWayAndComesBack() {
        lab.router();
        lab.create(Ask.lsp("one").rsvp().optional(PAIR));
        lab.create(Ask.lsp("two").rsvp().optional(PAIR));
        lab.cut("a-c");
        lab.pass(1);
        assertThat(lab.lsp("one").outcome().relaxedKinds()).containsExactly(ConstraintKind.DISJOINT);
        assertThat(lab.lsp("two").outcome().relaxedKinds()).containsExactly(ConstraintKind.DISJOINT);

        lab.heal();
        lab.pass(10);
        assertOutOfTheTrap("one", "two");
        assertThat(lab.lsp("one").outcome().relaxed()).isEmpty();
        assertThat(lab.lsp("two").outcome().relaxed()).isEmpty();
    }

    @Test
    void requiredDisjointnessBlocksAndMembersMustAgree() {
        lab.cut("a-c");
        lab.router();
        lab.create(Ask.lsp("one").required(PAIR));

        assertThat(lab.create(Ask.lsp("two").required(PAIR)).outcome().blocking()).extracting(Blocker::requirement)
            .containsExactly(Requirement.required(PAIR));
        assertThatThrownBy(() -> lab.create(Ask.lsp("two")
            .required(new Constraint.Disjoint("pair", true, false, false))))
            .hasMessageStartingWith("constraints/disjoint/type:");
    }

    @Test
    void aRoutersAssociationMakesAGroup() {
        lab.router(LocalLsp.dynamic("one", Networks.TAIL).withRequired(association(false, true)),
            LocalLsp.dynamic("two", Networks.TAIL).withRequired(association(false, true)));

        assertOutOfTheTrap("one", "two");
    }

    @Test
    void theStatusGoesBackAndAMismatchIsRefused() {
        final var router = lab.scriptedEmpty(Capabilities.PCC.withAssociationTypes(Set.of(AssociationObject.DISJOINT)))
            .send(member(1, association(false, true)));
        final var update = Script.update(router);
        assertThat(update.associations().get(0).tlv(DisjointnessStatusTlv.class))
            .hasValue(new DisjointnessStatusTlv(new Diversity(true, false, false), false));

        router.send(Script.updated(update, Script.lsp(1, "own1"))).send(member(2, association(true, true)));
        assertThat(((PcErr) router.take().get(0)).errors()).containsExactly(new PcepError(26, 6));
    }

    @Test
    void strictDisjointnessThatCannotHoldIsRefused() {
        lab.cut("a-c");
        final var router = lab.scriptedEmpty(Capabilities.PCC.withAssociationTypes(Set.of(AssociationObject.DISJOINT)))
            .send(member(1, association(false, true)));
        router.send(Script.updated(Script.update(router), Script.lsp(1, "own1")))
            .send(member(2, association(false, true)));

        final var answers = router.take();
        assertThat(((PcErr) answers.get(0)).errors()).containsExactly(new PcepError(26, 7));
        assertThat(((PcUpd) answers.get(1)).updates().get(0).ero().isEmpty()).isTrue();
    }
}
