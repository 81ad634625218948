package org.leeway.pcep.pce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.path.Objective;
import org.leeway.pcep.pce.internal.wire.Hops;
import org.leeway.pcep.pce.request.InvalidRequestException;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.pce.request.PathQuery;
import org.leeway.pcep.pce.request.RequestedConstraint;
import org.leeway.pcep.pce.request.UnavailableException;
import org.leeway.pcep.pce.state.LspState;
import org.leeway.pcep.pce.state.Objection;
import org.leeway.pcep.pce.state.PathAnswer;
import org.leeway.pcep.pce.state.Relaxation;

/** Whatever happens on the way, the PCE, its store and its routers end up agreeing. */
class SimulationTest {
    private static final int STEPS = 120;

    static LongStream seeds() {
        return LongStream.range(Long.getLong("leeway.firstSeed", 0), Long.getLong("leeway.lastSeed", 299) + 1);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void converges(final long seed) {
        final var simulation = new Simulation(seed);
        simulation.run(STEPS);

        assertThat(simulation.calls).allSatisfy(SimulationTest::assertAnswered);
        assertThat(simulation.lab.store.withdrawals).isEmpty();
        assertThat(simulation.lab.mirror.intents.keySet()).isEqualTo(simulation.lab.store.intents.keySet());
        for (var site : simulation.sites) {
            assertStateIsTheRouters(simulation.lab, site);
            assertIntentsAreMetOrExplained(simulation.lab, site);
            simulation.lab.mirror.of(site.address).forEach(lsp -> assertNothingToGain(simulation.lab, lsp));
        }
        assertNotOversubscribed(simulation);
    }

    private static void assertAnswered(final CompletableFuture<?> call) {
        assertThat(call).isDone();
        assertThat(call.handle((answer, failure) -> failure).join()).satisfiesAnyOf(
            failure -> assertThat(failure).isNull(),
            failure -> assertThat(failure).isInstanceOfAny(InvalidRequestException.class, UnavailableException.class));
    }

    private static void assertStateIsTheRouters(final Lab lab, final Simulation.Site site) {
        assertThat(lab.mirror.pccs.get(site.address).connected().orElseThrow().synchronised()).isTrue();
        assertThat(lab.mirror.of(site.address))
            .extracting(LspState::plspId, LspState::name, lsp -> lsp.status() == OperationalStatus.UP,
                LspState::delegated, lsp -> lsp.outcome().path())
            .containsExactlyInAnyOrderElementsOf(site.pcc.lsps().stream().map(lsp -> tuple(lsp.plspId(), lsp.name(),
                lsp.up(), lsp.delegated(), Hops.text(lsp.agreed().path()))).toList());
    }

    private static void assertIntentsAreMetOrExplained(final Lab lab, final Simulation.Site site) {
        assertThat(site.pcc.lsp("own")).isPresent();
        assertThat(site.pcc.lsps().stream().filter(lsp -> lsp.initiated())
            .map(lsp -> new LspKey(site.address, lsp.name())))
            .doesNotHaveDuplicates().isSubsetOf(lab.store.intents.keySet());
        final var intents = lab.store.intents.values().stream().filter(any -> any.key().pcc().equals(site.address));
        intents.forEach(intent -> {
            final var state = lab.mirror.intents.get(intent.key());
            assertThat(state.status()).as("%s: %s", intent.key(), state).isPresent();
            switch (state.status().orElseThrow()) {
                case UP, DOWN -> assertThat(site.pcc.lsp(intent.key().name()).map(lsp -> lsp.destination()))
                    .hasValue(intent.destination());
                case NO_PATH -> assertThat(lab.await(lab.pce.computePath(new PathQuery(site.address,
                    intent.destination(), Optional.empty(), intent.request().setupTypeOrDefault(), Objective.TE_METRIC,
                    intent.request().constraints(), Set.of(), Set.of()))).status())
                    .as("%s: %s", intent.key(), state).isEqualTo(PathAnswer.Status.NO_PATH);
                default -> assertThat(state.outcome().objection()).as("%s: %s", intent.key(), state)
                    .isNotEqualTo(Objection.NONE);
            }
        });
    }

    /** Checks the LSPs that do not compete with themselves, which a question about a path cannot allow for. */
    private static void assertNothingToGain(final Lab lab, final LspState lsp) {
        final var outcome = lsp.outcome();
        if (outcome.objection().equals(Objection.NONE) && lsp.constraints().size() == 1
                && lsp.constraints().get(0).kind() == ConstraintKind.DELAY) {
            final var best = lab.await(lab.pce.computePath(new PathQuery(lsp.source().orElseThrow(),
                lsp.destination().orElseThrow(), Optional.empty(), lsp.setupType().orElseThrow(), Objective.TE_METRIC,
                List.of(RequestedConstraint.required(lsp.constraints().get(0).constraint())), Set.of(), Set.of())));
            assertThat(outcome.route().isPresent() && outcome.violating().isEmpty()
                && outcome.relaxed().stream().allMatch(relaxed -> relaxed.by() == Relaxation.By.PCC))
                .as("%s", lsp).isEqualTo(best.status() == PathAnswer.Status.SATISFIED);
        }
    }

    /**
     * The IGP can push an SR LSP onto a full link. It must then be shown as violating, and be gone from there if the
     * operator has asked for teardown and its router obeys.
     */
    private static void assertNotOversubscribed(final Simulation simulation) {
        final var reserved = new long[simulation.lab.topology.links().size()];
        for (var site : simulation.sites) {
            for (var lsp : simulation.lab.mirror.of(site.address)) {
                final var outcome = lsp.outcome();
                final boolean excused = !outcome.violating().isEmpty()
                    && (!simulation.tearDown || !outcome.objection().equals(Objection.NONE));
                if (!excused) {
                    outcome.route().ifPresent(route ->
                        route.footprint().stream().forEach(link -> reserved[link] += bandwidth(lsp)));
                }
            }
        }
        assertThat(Arrays.stream(reserved).max().orElseThrow()).isLessThanOrEqualTo(10 * Networks.GIGABIT);
    }

    private static long bandwidth(final LspState lsp) {
        return Stream.concat(
            lsp.outcome().relaxed().stream().filter(relaxed -> relaxed.kind() == ConstraintKind.BANDWIDTH)
                .flatMap(relaxed -> relaxed.miss().achieved().stream()),
            lsp.constraints().stream().filter(asked -> asked.kind() == ConstraintKind.BANDWIDTH)
                .map(asked -> asked.constraint().requested()))
            .findFirst().orElse(BigDecimal.ZERO).longValue();
    }
}
