package org.leeway.pcep.pce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.path.Blocker;
import org.leeway.pcep.api.path.Miss;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.pce.config.ConstraintPolicy;
import org.leeway.pcep.pce.config.PceConfig;
import org.leeway.pcep.pce.config.PceTimers;
import org.leeway.pcep.pce.state.Decision;
import org.leeway.pcep.pce.state.LspAnswer;
import org.leeway.pcep.pce.state.PceEvent;

class ClosedLoopTest {
    private final Lab lab = new Lab();

    @BeforeEach
    void connect() {
        lab.router();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void givesABoundUpAndTakesItBack(final boolean rsvp) {
        final var ask = Ask.lsp("video").optional(Ask.delay(5000));
        lab.create(rsvp ? ask.rsvp() : ask);

        lab.cut("b-d");
        assertThat(lab.links("video")).containsExactly("a-c", "c-d");
        assertThat(lab.lsp("video").outcome().relaxedKinds()).containsExactly(ConstraintKind.DELAY);

        lab.heal();
        lab.pass(2);
        assertThat(lab.links("video")).containsExactly("a-b", "b-d");
        assertThat(lab.lsp("video").outcome().relaxed()).isEmpty();
        assertThat(lab.lsp("video").decisions()).extracting(Decision::action, Decision::cause).containsExactly(
            tuple(Decision.Action.CREATED, "create-lsp"),
            tuple(Decision.Action.RELAXED, "link b-d failed, link d-b failed"),
            tuple(Decision.Action.RESTORED, "link b-d returned, link d-b returned"));
        assertThat(lab.mirror.events(PceEvent.LspRelaxed.class)).hasSize(1);
        assertThat(lab.mirror.events(PceEvent.LspRestored.class)).singleElement()
            .extracting(PceEvent.LspRestored::restored).isEqualTo(Set.of(ConstraintKind.DELAY));
    }

    @Test
    void touchesOnlyTheLspsThatAChangeAffects() {
        lab.create(Ask.lsp("north").rsvp());
        lab.create(Ask.lsp("south").rsvp().required(new Constraint.Include(List.of("c"))));
        lab.mirror.changes.clear();
        lab.cut("a-b");

        assertThat(lab.actions("north")).endsWith(Decision.Action.REPAIRED);
        assertThat(lab.updatesSent()).isEqualTo(1);
        assertThat(lab.mirror.changes).containsOnly("north");
    }

    @Test
    void doesNotMoveForACheaperPath() {
        lab.cut("a-b");
        lab.create(Ask.lsp("video").rsvp().optional(Ask.delay(20_000)));
        lab.heal();
        lab.pass(600);

        assertThat(lab.links("video")).containsExactly("a-c", "c-d");
        assertThat(lab.updatesSent()).isZero();
    }

    @Test
    void keepsAWorkingPathThatViolatesARequiredBound() {
        lab.create(Ask.lsp("video").required(Ask.delay(5000)));
        lab.cut("a-b");

        assertThat(lab.lsp("video").outcome().violating()).extracting(Miss::achieved)
            .containsExactly(Optional.of(BigDecimal.valueOf(10_000)));
        assertThat(lab.actions("video")).endsWith(Decision.Action.KEPT);
        assertThat(lab.updatesSent()).isZero();

        lab.heal();
        assertThat(lab.lsp("video").outcome().violating()).isEmpty();
        assertThat(lab.lsp("video").outcome().blocking()).isEmpty();
    }

    @Test
    void tearsItDownIfTheOperatorAsksAndBringsItBack() {
        lab.configure(new PceConfig(new ConstraintPolicy(Map.of(), Optional.of(true)), PceTimers.DEFAULT, Map.of()));
        lab.create(Ask.lsp("video").required(Ask.delay(5000)));
        lab.cut("a-b");
        assertThat(lab.lsp("video").outcome().path()).isEmpty();
        assertThat(lab.lsp("video").outcome().blocking()).hasSize(1);
        assertThat(lab.mirror.intents.get(Ask.key("video")).status()).hasValue(LspAnswer.Status.NO_PATH);

        lab.cut("a-b", "b-d");
        assertThat(lab.updatesSent()).isEqualTo(1);
        lab.heal();
        assertThat(lab.lsp("video").status()).isEqualTo(OperationalStatus.UP);
        assertThat(lab.actions("video")).endsWith(Decision.Action.TORN_DOWN, Decision.Action.REPAIRED);
    }

    @Test
    void anLspWithNoUsablePathGetsAnEmptyOne() {
        lab.create(Ask.lsp("video").rsvp().required(Ask.delay(5000)));
        lab.cut("a-b");

        assertThat(lab.lsp("video").outcome().path()).isEmpty();
        assertThat(lab.lsp("video").outcome().blocking()).extracting(Blocker::feasibleAt)
            .containsExactly(Optional.of(BigDecimal.valueOf(10_000)));
    }

    @Test
    void losingTheTopologyTearsNothingDown() {
        lab.create(Ask.lsp("video").required(Ask.delay(5000)));
        lab.setTopology(Topology.EMPTY);
        lab.pass(600);

        assertThat(lab.lsp("video").outcome().path()).isEqualTo("16004");
        assertThat(lab.updatesSent()).isZero();
    }

    @Test
    void aFlappingLinkWaitsLongerEachTime() {
        lab.create(Ask.lsp("video").rsvp().optional(Ask.delay(5000)));
        for (int wait : new int[] {2, 4, 8}) {
            lab.cut("a-b");
            lab.heal();
            lab.pass(wait - 1);
            assertThat(lab.links("video")).startsWith("a-c");
            lab.pass(1);
            assertThat(lab.links("video")).startsWith("a-b");
        }

        lab.pass(600);
        lab.cut("a-b");
        lab.heal();
        lab.pass(2);
        assertThat(lab.links("video")).startsWith("a-b");
        assertThat(lab.lsp("video").decisions()).hasSize(5);
    }
}
