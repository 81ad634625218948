package org.leeway.pcep.pce.internal;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.ConstraintKinds;
import org.leeway.pcep.api.path.Miss;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.state.Decision;
import org.leeway.pcep.pce.state.IntentState;
import org.leeway.pcep.pce.state.LspAnswer;

/** What the PCE is doing to an LSP, and what it has done. */
final class Control {
    final Delay retry = new Delay();
    final Delay holdDown = new Delay();

    /** Operations run one after the other; this is the end of the last. */
    CompletableFuture<Void> tail = completedFuture(null);
    int operations;
    /** Why the LSP needs another look when the operations have ended. */
    @Nullable String pendingCause;

    /** The plan that is booked. It outlasts a timeout, since the router may still carry it out. */
    @Nullable Plan plan;
    Exchanges.@Nullable Exchange exchange;
    /** Completes when the plan has been answered, given up or timed out. */
    CompletableFuture<Void> planEnded = completedFuture(null);
    /** The last plan that was sent, whatever the answer. */
    @Nullable Plan told;
    /** An update went unanswered, so the router's last report may no longer be true. */
    boolean inDoubt;

    /** The intent that the router has taken. */
    @Nullable Intent applied;
    List<Miss> agreedMisses = List.of();
    boolean proven = true;
    Set<ConstraintKind> ignoredByPcc = Set.of();

    /** Why the LSP is not as it should be. */
    @Nullable LspAnswer trouble;
    List<Decision> decisions = List.of();
    /** Callers that wait for the LSP to come up. */
    @Nullable CompletableFuture<Void> settling;
    @Nullable IntentState publishedIntent;

    /** The last change during the hold-down, which is what a restoration is then put down to. */
    String restorationCause = "";
    /** Restorations that did not last, and when the last was made. */
    int flaps;
    OptionalLong restoredAt = OptionalLong.empty();

    /** Notes what was decided, or that it failed, and hands the failure on. */
    Optional<LspAnswer> record(final Instant time, final Decision.Action action, final String cause,
            final Optional<LspAnswer> failure) {
        decide(time, failure.isEmpty() ? action : Decision.Action.FAILED,
            failure.flatMap(answer -> answer.outcome().reason()).orElse(cause));
        return failure;
    }

    void decide(final Instant time, final Decision.Action action, final String cause) {
        final var last = decisions.isEmpty() ? null : decisions.get(decisions.size() - 1);
        if (last != null && last.action() == action && last.cause().equals(cause) && action == Decision.Action.FAILED) {
            return;
        }
        final var recent = new ArrayList<>(
            decisions.subList(Math.max(0, decisions.size() - PceLimits.DECISIONS + 1), decisions.size()));
        recent.add(new Decision(last == null ? 1 : last.sequence() + 1, time, action, cause));
        decisions = List.copyOf(recent);
    }

    /** Takes a plan as carried out. The I flag counts only in such an answer (RFC 9753 section 3.3.2). */
    void agree(final Plan done, final Report report) {
        inDoubt = false;
        applied = done.intent();
        agreedMisses = done.misses();
        proven = done.proven();
        trouble = done.hasPath() ? null : LspAnswer.of(LspAnswer.Status.NO_PATH, done.noPath());
        ignoredByPcc = report.attributes().stream().filter(object -> object.flags().ignored())
            .flatMap(object -> ConstraintKinds.of(object).stream())
            .filter(kind -> !Ranking.kinds(done.misses()).contains(kind)).collect(Collectors.toUnmodifiableSet());
    }
}
