package org.leeway.pcep.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.shell.client.Typed;
import org.leeway.pcep.shell.view.Answers;
import org.leeway.pcep.shell.view.Explanation;
import org.leeway.pcep.shell.view.LspFilter;
import org.leeway.pcep.shell.view.LspTable;
import org.leeway.pcep.shell.view.Sessions;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.DateAndTime;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintKind;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintValue;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.CreateLspOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.Hops;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspStatus;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.PcepState;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.PcepStateBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.PlspId;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.ConstraintsBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.DelayBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.ExcludeBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.HopCountBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.constraints.constraints.MsdBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.outcome.BlockingBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.outcome.MetricsBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.outcome.Relaxed;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.outcome.RelaxedBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.outcome.ViolatingBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.IntentBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.ListenBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.PccBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.pcc.Lsp;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.pcc.LspBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.pcc.lsp.Decision;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.pcc.lsp.DecisionBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.refusal.ErrorBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.refusal.LspErrorBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Name;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;

/** State and answers as the console shows them. */
class ViewTest {
    private static final LspFilter ALL = filter("");

    @Test
    void listsTheFirstOfAHundredThousandAndCountsThemAll() {
        final var lsps = IntStream.rangeClosed(1, 1000).mapToObj(id -> lsp(id).setHeldDown(id == 999).build())
            .collect(BindingMap.toMap());
        final var state = new PcepStateBuilder().setPcc(IntStream.rangeClosed(9, 108)
            .mapToObj(i -> new PccBuilder().setAddress(Fixtures.address("192.0.2." + i)).setLsp(lsps).build())
            .collect(BindingMap.toMap())).build();

        assertThat(list(state, ALL, 2)).containsExactly("Router | ID | Name | To | Status | Misses | Path",
            "192.0.2.9 | 1 | lsp-1 | Rome | up | | 16003", "192.0.2.9 | 2 | lsp-2 | Rome | up | | 16003",
            "100,000 LSPs, of which the first 2 are shown; filter, or raise --limit");
        assertThat(list(state, filter("LSP-99", "up", "held-down"), 100)).hasSize(102).endsWith("100 LSPs")
            .element(2).isEqualTo("192.0.2.10 | 999 | lsp-999 | Rome | up, held-down | | 16003");
        assertThat(list(state, filter("", "stale"), 100)).containsExactly("0 LSPs");
    }

    @Test
    void listsAnIntentOnlyWhileItHasNoLsp() {
        final var intent = new IntentBuilder().setPcc(Fixtures.OSLO);
        final var state = new PcepStateBuilder().setIntent(BindingMap.of(
            intent.setName(new Name("late")).setWaiting(true).build(),
            intent.setName(new Name("placed")).setPlspId(new PlspId(Uint32.ONE)).build())).build();

        assertThat(list(state, filter("", "waiting"), 9)).endsWith("Oslo | | late | | waiting | |", "1 LSP");
    }

    @Test
    void explainsAskedBesideAchieved() {
        final var lsp = lsp(4).setName("a\033[2J\nb").setLink(List.of(new Name("Oslo-Rome")))
            .setConstraints(new ConstraintsBuilder()
                .setDelay(new DelayBuilder().setMax(Typed.delay("12ms")).setOptional(true).build())
                .setHopCount(new HopCountBuilder().setMax(Uint32.TEN).setOptional(false).build())
                .setExclude(new ExcludeBuilder().setNode(Set.of(new Name("Paris"))).setOptional(false).build()).build())
            .setMetrics(new MetricsBuilder().setDelay(Uint64.valueOf(30_500)).setHopCount(Uint32.TWO).build())
            .setRelaxed(BindingMap.of(new RelaxedBuilder().setKind(ConstraintKind.Delay).setBy(Relaxed.By.Pcc)
                .setAchieved(value(30_500)).build()))
            .setViolating(BindingMap.of(new ViolatingBuilder().setKind(ConstraintKind.Exclude)
                .setAchieved(value(1)).setOffending(Set.of("Paris")).build()))
            .setBlocking(BindingMap.of(new BlockingBuilder().setKind(ConstraintKind.Msd).setRequested(value(1))
                .setFeasibleAt(value(3)).build()))
            .setDecision(BindingMap.of(decision(10, Decision.Action.Kept), decision(9, Decision.Action.Relaxed)))
            .build();
        final var router = new PccBuilder().setAddress(Fixtures.OSLO).setStale(true).build();

        assertThat(Fixtures.shown(screen -> new Explanation(screen, Fixtures.NODES).of(router, lsp, Optional.empty())))
            .containsExactly(
                "LSP " + Printable.of(lsp.getName()) + ", PLSP-ID 4",
                "Router 192.0.2.1 (Oslo)",
                "To 2001:db8::3 (Rome)",
                "Status up, relaxed, violating, stale",
                "Path 16003",
                "Links Oslo-Rome",
                "Metrics delay 30.5ms, hop-count 2",
                "Constraint | Asked | Strictness | Achieved | Verdict",
                "delay | 12ms | optional | 30.5ms | relaxed by the router",
                "hop-count | 10 | required | 2 | met",
                "exclude | Paris | required | at fault: Paris | violated",
                "msd | 1 | | | blocking, feasible at 3",
                "Time | Decision | Cause",
                "2027-01-01T10:00:09Z | relaxed | a link failed",
                "2027-01-01T10:00:10Z | kept | a link failed");
    }

    @Test
    void namesErrorsAndCallsNothingMetAfterARefusal() {
        final var asked = new ConstraintsBuilder().setMsd(new MsdBuilder().setMax(Uint8.ONE).build()).build();
        final var answer = new CreateLspOutputBuilder().setStatus(LspStatus.Rejected).setPath(new Hops("16003"))
            .setLink(List.of(new Name("Oslo-Rome")))
            .setError(new ErrorBuilder().setType(Uint8.valueOf(6)).setValue(Uint8.valueOf(8))
                .setName("LSP object missing").build())
            .setLspError(new LspErrorBuilder().setCode(Uint32.valueOf(4)).setName("Unacceptable parameters").build())
            .build();

        assertThat(Fixtures.shown(screen -> Answers.lsp(screen, asked, answer)))
            .endsWith("PCEP error 6/8 (LSP object missing)", "LSP error 4 (Unacceptable parameters)");
    }

    @Test
    void showsARouterThatIsAwayAndWhyLeewayDoesNotListen() {
        final var state = new PcepStateBuilder().setListen(new ListenBuilder().setError("the port is taken").build())
            .setPcc(BindingMap.of(new PccBuilder().setAddress(Fixtures.OSLO).build())).build();

        assertThat(Fixtures.shown(screen -> new Sessions(screen, Fixtures.NODES).all(state)))
            .endsWith("192.0.2.1 | Oslo | away | | 0 | |",
                "1 router; not listening", "Not in force: the port is taken");
    }

    private static LspBuilder lsp(int id) {
        return new LspBuilder().setPlspId(new PlspId(Uint32.valueOf(id))).setName("lsp-" + id)
            .setDestination(Fixtures.ROME).setOperationalStatus(Lsp.OperationalStatus.Up).setPath(new Hops("16003"));
    }

    private static Decision decision(int sequence, Decision.Action action) {
        return new DecisionBuilder().setSequence(Uint32.valueOf(sequence)).setAction(action).setCause("a link failed")
            .setTime(new DateAndTime("2027-01-01T10:00:%02d.250Z".formatted(sequence))).build();
    }

    private static ConstraintValue value(long number) {
        return new ConstraintValue(Uint64.valueOf(number));
    }

    private static LspFilter filter(String name, String... status) {
        return new LspFilter(Optional.empty(), Optional.empty(), name, Optional.empty(), List.of(status));
    }

    private static List<String> list(PcepState state, LspFilter filter, int limit) {
        return Fixtures.shown(new LspTable(state, Fixtures.NODES, filter, limit)::print);
    }
}
