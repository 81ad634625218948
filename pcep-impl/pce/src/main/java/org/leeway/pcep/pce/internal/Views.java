package org.leeway.pcep.pce.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.path.Miss;
import org.leeway.pcep.api.path.PathResult;
import org.leeway.pcep.pce.internal.wire.Hops;
import org.leeway.pcep.pce.internal.wire.Metrics;
import org.leeway.pcep.pce.state.IntentState;
import org.leeway.pcep.pce.state.LspAnswer;
import org.leeway.pcep.pce.state.LspState;
import org.leeway.pcep.pce.state.Objection;
import org.leeway.pcep.pce.state.Outcome;
import org.leeway.pcep.pce.state.Relaxation;

/** An LSP as apps see it. */
final class Views {
    private Views() {
    }

    static LspState state(final Lsp lsp, final Shared shared) {
        final var reported = requireNonNull(lsp.reported);
        final var intent = lsp.intentInForce();
        return new LspState(reported.plspId(), lsp.name, reported.status(), reported.delegate(), lsp.isOwned(),
            lsp.isHeldDown(), shared.addresses.of(Optional.of(lsp.source(intent))),
            shared.addresses.of(Optional.ofNullable(lsp.destination(intent))),
            reported.signalling(), reported.color().isPresent() || intent == null ? reported.color()
                : intent.request().color(),
            reported.binding(), lsp.requirements, outcome(lsp, reported),
            lsp.control == null ? List.of() : lsp.control.decisions);
    }

    /** Returns what to tell a caller whose request the router has acknowledged. */
    static LspAnswer answer(final Lsp lsp) {
        if (lsp.reported == null) {
            return LspAnswer.of(LspAnswer.Status.TIMEOUT, Outcome.because("the router no longer reports the LSP"));
        }
        final var latest = lsp.latest();
        return new LspAnswer(status(latest), OptionalInt.of(latest.plspId()), outcome(lsp, latest));
    }

    static IntentState intent(final Lsp lsp) {
        final var trouble = lsp.control == null ? null : lsp.control.trouble;
        final var reported = lsp.intentInForce() == null ? null : lsp.reported;
        final var plspId = reported == null ? OptionalInt.empty() : OptionalInt.of(reported.plspId());
        final boolean applied = Objects.equals(lsp.intent, lsp.control().applied);
        if (!lsp.router.isReady()) {
            return waiting(plspId, "the router is away, or has yet to report its LSPs");
        } else if (trouble != null && !(trouble.status() == LspAnswer.Status.NO_PATH && lsp.route != null && applied)) {
            return new IntentState(Optional.of(trouble.status()), plspId, trouble.outcome());
        } else if (reported != null && reported.delegate() && applied) {
            return new IntentState(Optional.of(status(reported)), plspId, Outcome.NONE);
        }
        return waiting(plspId, lsp.isOwned() || lsp.isDelegated() ? "the intent is being applied"
            : "the router has not delegated an LSP of this name");
    }

    /** Returns the outcome of a path that the PCE has found. */
    static Outcome outcome(final PathResult.Found found) {
        return new Outcome(Hops.text(Hops.of(found.route())), Optional.of(found.route()),
            found.relaxed().stream().map(miss -> new Relaxation(miss, Relaxation.By.PCE)).toList(), List.of(),
            List.of(), found.proven(), Optional.empty(), Objection.NONE);
    }

    private static Outcome outcome(final Lsp lsp, final Reported reported) {
        final var control = lsp.control;
        if (control == null && lsp.misses.isEmpty() && reported == lsp.reported && reported.errorCode() == null) {
            return lsp.path;
        }
        final var trouble = control == null || control.trouble == null ? Outcome.NONE : control.trouble.outcome();
        final var route = reported == lsp.reported ? lsp.route : null;
        final var misses = reported == lsp.reported ? lsp.misses : lsp.agreedMisses();
        final var by = reported.delegate() || lsp.offered ? Relaxation.By.PCE : Relaxation.By.PCC;
        final var relaxed = new ArrayList<Relaxation>();
        final var violating = new ArrayList<Miss>();
        for (var miss : misses) {
            if (miss.requirement().optional()) {
                relaxed.add(new Relaxation(miss, by));
            } else {
                violating.add(miss);
            }
        }
        for (var requirement : lsp.requirements) {
            if (control != null && control.ignoredByPcc.contains(requirement.kind())) {
                final var achieved = Optional.ofNullable(route)
                    .flatMap(path -> Metrics.value(requirement.kind(), path));
                relaxed.add(new Relaxation(new Miss(requirement, achieved, List.of()), Relaxation.By.PCC));
            }
        }
        final var code = reported.errorCode();
        return new Outcome(Hops.text(reported.ero()), Optional.ofNullable(route), relaxed, violating,
            trouble.blocking(), trouble.proven() && (control == null || control.proven),
            trouble.reason().or(() -> lsp.isHeldDown()
                ? Optional.of("the router holds the LSP down until the failure passes") : Optional.empty()),
            code != null && trouble.objection().equals(Objection.NONE) ? Objection.of(code) : trouble.objection());
    }

    private static LspAnswer.Status status(final Reported reported) {
        return reported.isWorking() ? LspAnswer.Status.UP
            : reported.status() == OperationalStatus.GOING_UP ? LspAnswer.Status.PENDING : LspAnswer.Status.DOWN;
    }

    private static IntentState waiting(final OptionalInt plspId, final String reason) {
        return new IntentState(Optional.empty(), plspId, Outcome.because(reason));
    }
}
