package org.leeway.pcep.mdsal.state;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import com.google.common.util.concurrent.Futures;
import com.google.gson.JsonObject;
import io.netty.util.NetUtil;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.OpenObject;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.path.Blocker;
import org.leeway.pcep.api.path.Miss;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.mdsal.model.OutcomeNodes;
import org.leeway.pcep.mdsal.testing.Json;
import org.leeway.pcep.mdsal.testing.ManualExecutor;
import org.leeway.pcep.mdsal.testing.MemoryBroker;
import org.leeway.pcep.mdsal.tree.Paths;
import org.leeway.pcep.pce.config.Dialect;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.pce.state.IntentState;
import org.leeway.pcep.pce.state.LspState;
import org.leeway.pcep.pce.state.Objection;
import org.leeway.pcep.pce.state.Outcome;
import org.leeway.pcep.pce.state.PccState;
import org.leeway.pcep.pce.state.PceEvent;
import org.leeway.pcep.pce.state.Relaxation;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Counters;
import org.leeway.pcep.session.Negotiation;
import org.leeway.pcep.session.Session;
import org.leeway.pcep.session.testing.VirtualScheduler;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMNotificationPublishService;

class StateWriterTest {
    private static final InetAddress PCC = NetUtil.LOCALHOST6;
    private static final Requirement DELAY = Requirement.optional(new Constraint.Bound(ConstraintKind.DELAY, 5), 9);

    private final ManualExecutor listeners = new ManualExecutor();
    private final MemoryBroker broker = new MemoryBroker(listeners);
    private final VirtualScheduler thread = new VirtualScheduler();
    private final ManualExecutor notifications = new ManualExecutor();
    private final DOMNotificationPublishService publisher = mock(DOMNotificationPublishService.class);
    private final OutcomeNodes outcomes = new OutcomeNodes();
    private final StateWriter writer =
        new StateWriter(broker, outcomes, thread, new Notifier(publisher, outcomes, notifications));
    private final Session session = mock(Session.class);

    @BeforeEach
    void connect() {
        final var open = new OpenObject(ObjectFlags.NONE, 30, 120, 1, List.of());
        doReturn(new Negotiation(Capabilities.PCE, Capabilities.PCC, Capabilities.PCC, open, open))
            .when(session).negotiation();
        countReports(0);
        writer.pccChanged(pcc(false));
        thread.runUntilIdle();
    }

    @Test
    void changesToOneKeyAreWrittenOnceAndWithoutDelay() {
        final int before = broker.commits();
        IntStream.range(0, 5000).forEach(i -> writer.lspChanged(PCC, lsp(1, "version " + i)));
        final var written = writer.written();
        assertThat(written).isNotDone();
        thread.runUntilIdle();

        assertThat(written).isCompleted();
        assertThat(broker.commits()).isEqualTo(before + 1);
        assertThat(names()).containsExactly("version 4999");
    }

    @Test
    void synchronizedIsNeverReadBeforeTheLsps() {
        final var seen = new ArrayList<String>();
        broker.afterEachCommit(() -> seen.add(router().getAsJsonObject("session").get("synchronized")
            + " with all: " + (names().size() == 2500)));
        IntStream.rangeClosed(1, 2500).forEach(id -> writer.lspChanged(PCC, lsp(id, "lsp")));
        writer.pccChanged(pcc(true));
        thread.runUntilIdle();

        assertThat(seen).containsExactly("false with all: false", "false with all: false", "true with all: true");
    }

    @Test
    void stateIsWrittenAnewAfterFailures() {
        writer.lspChanged(PCC, lsp(1, "kept"));
        writer.lspChanged(PCC, lsp(2, "removed"));
        writer.intentChanged(new LspKey(PCC, "video"),
            new IntentState(Optional.empty(), OptionalInt.empty(), Outcome.NONE));
        thread.runUntilIdle();
        // As when a shard restarts: the state is gone, and for a while nothing commits.
        final var tx = broker.newWriteOnlyTransaction();
        tx.delete(LogicalDatastoreType.OPERATIONAL, Paths.STATE);
        tx.commit();
        broker.failNextCommits(3);
        writer.lspRemoved(PCC, 2);
        writer.lspChanged(PCC, lsp(3, "added"));
        thread.advance(Duration.ofSeconds(5));

        assertThat(names()).containsExactlyInAnyOrder("kept", "added");
        assertThat(router().has("session")).isTrue();
        assertThat(broker.read("pcep-state").getAsJsonArray("intent"))
            .containsExactly(Json.of("{pcc: '::1', name: video, waiting: true}"));
    }

    @Test
    void successorsStateOutlivesWhatTheFormerMemberWritesAndItsStop() {
        final var successorsThread = new VirtualScheduler();
        final var successor =
            new StateWriter(broker, outcomes, successorsThread, new Notifier(publisher, outcomes, notifications));
        successor.pccChanged(pcc(true));
        successor.lspChanged(PCC, lsp(1, "current"));
        successorsThread.runUntilIdle();
        listeners.runAll();
        successorsThread.advance(Duration.ofSeconds(1));

        writer.lspChanged(PCC, lsp(2, "late"));
        thread.runUntilIdle();
        assertThat(names()).contains("late");
        listeners.runAll();
        successorsThread.advance(Duration.ofSeconds(1));
        assertThat(names()).containsExactly("current");

        final var stopped = writer.close();
        thread.runUntilIdle();
        assertThat(stopped).isCompleted();
        assertThat(names()).containsExactly("current");
    }

    @Test
    void countersAreWrittenOnlyWhenTheyChange() {
        final int before = broker.commits();
        thread.advance(Duration.ofSeconds(10));
        assertThat(broker.commits()).isEqualTo(before);

        countReports(7);
        thread.advance(Duration.ofSeconds(1));
        assertThat(router().getAsJsonObject("session").getAsJsonObject("statistics").get("pcrpt-rcvd").getAsInt())
            .isEqualTo(7);
    }

    @Test
    void forgottenRouterComesBackWithoutItsLsps() {
        writer.lspChanged(PCC, lsp(1, "old"));
        thread.runUntilIdle();
        writer.pccRemoved(PCC);
        writer.pccChanged(new PccState(PCC, true, Optional.empty()));
        thread.runUntilIdle();
        assertThat(router()).isEqualTo(Json.of("{address: '::1', stale: true}"));

        writer.close();
        writer.pccChanged(pcc(true));
        thread.advance(Duration.ofSeconds(5));
        assertThat(broker.read("pcep-state").keySet()).isEmpty();
    }

    @Test
    void whatDoesNotFitTheModelHarmsNoOne() {
        final var manyNodes = IntStream.range(0, 64).mapToObj(Integer::toString).toList();
        writer.lspChanged(PCC, lsp(1, "<b>" + (char) 0x1B + (char) 0xFFFF + (char) 0xD800, List.of(
            Requirement.required(new Constraint.Include(manyNodes)),
            Requirement.required(new Constraint.Bound(ConstraintKind.DELAY, Long.MAX_VALUE))), Outcome.NONE));
        writer.lspChanged(PCC, lsp(-1, "impossible"));
        writer.lspChanged(PCC, lsp(2, "plain"));
        thread.runUntilIdle();

        assertThat(names()).containsExactlyInAnyOrder(String.join("\\u", "<b>", "001b", "ffff", "d800"), "plain");
    }

    @Test
    void lspShowsItsWholeOutcome() {
        final var loss = Requirement.required(new Constraint.Loss(0.25));
        writer.lspChanged(PCC, lsp(1, "video", List.of(DELAY, loss), new Outcome("16002 16002", Optional.empty(),
            List.of(new Relaxation(new Miss(DELAY, Optional.empty(), List.of("ab")), Relaxation.By.PCC)),
            List.of(new Miss(loss, Optional.of(new BigDecimal("1.000001")), List.of())),
            List.of(new Blocker(loss, Optional.of(BigDecimal.ONE))), false, Optional.of("why"),
            Objection.of(LspErrorCodeTlv.PREEMPTED))));
        thread.runUntilIdle();

        assertThat(router().getAsJsonArray("lsp")).containsExactly(Json.of("""
            {plsp-id: 1, name: video, operational-status: unknown, delegated: false, path-setup-type: sr-mpls,
             constraints: {delay: {max: 5, optional: true, priority: 9}, loss: {max: '0.25', optional: false}},
             path: '16002 16002', relaxed: [{kind: delay, requested: '5', offending: [ab], by: pcc}],
             violating: [{kind: loss, requested: '0.25', achieved: '1.000001'}],
             blocking: [{kind: loss, requested: '0.25', feasible-at: '1.0'}], proven: false, reason: why,
             lsp-error: {code: 7, name: 'LSP preempted'}}"""));
    }

    @Test
    void notificationsPastTheLimitAreDroppedAndLaterOnesSent() throws InterruptedException {
        final var sent = new AtomicInteger();
        final var counting = mock(DOMNotificationPublishService.class, withSettings().stubOnly());
        doAnswer(call -> Futures.immediateFuture(sent.incrementAndGet())).when(counting).putNotification(any());
        final var notifier = new Notifier(counting, outcomes, notifications);
        final var event = new PceEvent.SessionDown(PCC, "gone");

        IntStream.range(0, Notifier.MAX_QUEUED + 5).forEach(i -> notifier.publish(event, completedFuture(null)));
        notifications.runAll();
        notifier.publish(event, completedFuture(null));
        notifications.runAll();

        assertThat(sent).hasValue(Notifier.MAX_QUEUED + 1);
    }

    private void countReports(final long reports) {
        doReturn(new Counters(0, 0, 0, 0, 0, reports, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0))
            .when(session).counters();
    }

    private PccState pcc(final boolean synchronised) {
        return new PccState(PCC, false,
            Optional.of(new PccState.Connected(session, Instant.EPOCH, Dialect.STANDARD, synchronised)));
    }

    private JsonObject router() {
        return broker.read("pcep-state").getAsJsonArray("pcc").get(0).getAsJsonObject();
    }

    private List<String> names() {
        return Stream.ofNullable(router().getAsJsonArray("lsp")).flatMap(list -> list.asList().stream())
            .map(lsp -> lsp.getAsJsonObject().get("name").getAsString()).toList();
    }

    private static LspState lsp(final int plspId, final String name) {
        return lsp(plspId, name, List.of(DELAY), Outcome.NONE);
    }

    private static LspState lsp(final int plspId, final String name, final List<Requirement> constraints,
            final Outcome outcome) {
        return new LspState(plspId, name, OperationalStatus.RESERVED, false, false, false, Optional.empty(),
            Optional.empty(), Optional.of(Signalling.SR_MPLS), OptionalLong.empty(), OptionalInt.empty(), constraints,
            outcome, List.of());
    }
}
