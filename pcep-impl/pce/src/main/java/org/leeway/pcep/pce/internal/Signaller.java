package org.leeway.pcep.pce.internal;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.object.ConstraintKinds;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.path.Blocker;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.pce.config.Dialect;
import org.leeway.pcep.pce.internal.wire.SetupTypes;
import org.leeway.pcep.pce.state.LspAnswer;
import org.leeway.pcep.pce.state.Objection;
import org.leeway.pcep.pce.state.Outcome;

/** Books a plan, sends it, and says what the router made of it. */
final class Signaller {
    private final World world;
    private final Assessor assessor;

    Signaller(final World world, final Assessor assessor) {
        this.world = world;
        this.assessor = assessor;
    }

    /** Reserves a plan's bandwidth beside that of the LSP's present path. */
    void book(final Lsp lsp, final Plan plan) {
        final var control = lsp.control();
        control.plan = plan;
        forgetExchange(lsp);
        control.planEnded = new CompletableFuture<>();
        assessor.assess(lsp);
    }

    /** Gives a booked plan up. */
    void release(final Lsp lsp) {
        final var control = lsp.control();
        control.plan = null;
        forgetExchange(lsp);
        assessor.assess(lsp);
        control.planEnded.complete(null);
    }

    /**
     * Sends the booked plan, as a creation if the router does not have the LSP.
     *
     * @param onRequest the plan carries out a new intent, and is not the closed loop's
     * @return empty if the router took it, else why not
     */
    CompletableFuture<Optional<LspAnswer>> send(final Lsp lsp, final Plan plan, final boolean onRequest) {
        final var control = lsp.control();
        final var intent = plan.intent();
        final boolean creation = lsp.reported == null;
        final boolean frr = lsp.router.dialect() == Dialect.FRR;
        final CompletableFuture<Response> response;
        if (creation ? intent == null || intent.steerOnly() : !lsp.isDelegated()) {
            response = completedFuture(new Response.Unsent("the router no longer delegates the LSP"));
        } else {
            control.told = plan;
            response = exchange(lsp, SetupTypes.of(lsp.signalling(intent)), (peer, srp) -> {
                final var messages = new Messages(lsp, plan, peer, world.network.topology());
                return creation ? messages.create(srp) : messages.update(srp, onRequest);
            });
            if (frr && !plan.hasPath() && !response.isDone()) {
                requireNonNull(control.exchange).sent().thenRun(() -> response.complete(Frr.pathRemoved(lsp, plan)));
            }
        }
        return response.thenApply(ended -> {
            if (!(ended instanceof Response.Unanswered unanswered) || !lsp.router.isReady()) {
                release(lsp);
            } else if (frr && creation) {
                release(lsp);
                return failure(lsp, new Response.Unanswered(unanswered.reason() + "; " + Frr.SILENCE));
            } else {
                control.inDoubt = !creation;
                control.planEnded.complete(null);
            }
            return failure(lsp, ended).map(answer -> withCulprits(answer, plan, ended));
        });
    }

    /** Sends one message about an LSP, if its router is there. */
    CompletableFuture<Response> exchange(final Lsp lsp, final PathSetupType setupType,
            final BiFunction<Peer, SrpObject, Message> message) {
        final var peer = lsp.router.peer;
        if (peer == null || !lsp.router.isReady()) {
            return completedFuture(new Response.Unanswered("the session has ended"));
        }
        return peer.exchanges.start(lsp, setupType, srp -> message.apply(peer, srp), world.timers().request())
            .response();
    }

    /** Returns why a response is no success, unless it is one. */
    static Optional<LspAnswer> failure(final Lsp lsp, final Response response) {
        if (response instanceof Response.Acknowledged acknowledged) {
            final var report = acknowledged.report();
            if (Reported.declines(report)) {
                final var code = report.lsp().errorCode().orElseThrow();
                return rejected(lsp, "the router declined: " + code.name(), Objection.of(code));
            }
            return lsp.reported != null ? Optional.empty() : rejected(lsp, "the router answered with another LSP, "
                + Printable.of(report.lsp().name().orElse("which has no name")), Objection.NONE);
        } else if (response instanceof Response.Refused refused) {
            return rejected(lsp, refused.reason(), Objection.of(refused.error()));
        } else if (response instanceof Response.Unanswered unanswered) {
            return Optional.of(new LspAnswer(LspAnswer.Status.TIMEOUT, plspId(lsp),
                Outcome.because(unanswered.reason())));
        }
        return rejected(lsp, response instanceof Response.Unsent unsent ? unsent.reason()
            : "the router removed the LSP",
            Objection.NONE);
    }

    private static void forgetExchange(final Lsp lsp) {
        final var peer = lsp.router.peer;
        if (peer != null) {
            peer.exchanges.forget(lsp.control().exchange);
        }
        lsp.control().exchange = null;
    }

    static OptionalInt plspId(final Lsp lsp) {
        return lsp.reported == null ? OptionalInt.empty() : OptionalInt.of(lsp.reported.plspId());
    }

    private static Optional<LspAnswer> rejected(final Lsp lsp, final String reason, final Objection objection) {
        return Optional.of(
            new LspAnswer(LspAnswer.Status.REJECTED, plspId(lsp), Outcome.because(reason).withObjection(objection)));
    }

    /** The constraints that come with a refusal are those at fault (RFC 9753 section 3.3.2). */
    private static LspAnswer withCulprits(final LspAnswer answer, final Plan plan, final Response response) {
        final var objects = response instanceof Response.Acknowledged acknowledged ? acknowledged.report().attributes()
            : response instanceof Response.Refused refused ? refused.related() : List.<PcepObject>of();
        final var atFault = objects.stream().filter(object -> object.flags().processingRule())
            .flatMap(object -> ConstraintKinds.of(object).stream()).toList();
        return new LspAnswer(answer.status(), answer.plspId(), answer.outcome().withBlocking(
            plan.demand().requirements().stream().filter(requirement -> atFault.contains(requirement.kind()))
                .map(requirement -> new Blocker(requirement, Optional.empty())).toList(), true));
    }
}
