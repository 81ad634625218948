package org.leeway.pcep.pce.internal;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.pce.internal.wire.ConstraintWriter;
import org.leeway.pcep.pce.internal.wire.Hops;
import org.leeway.pcep.pce.internal.wire.SetupTypes;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.LspRequest;
import org.leeway.pcep.pce.request.RequestedConstraint;
import org.leeway.pcep.pce.state.Decision;
import org.leeway.pcep.pce.state.LspAnswer;

/** Makes an intent true on its router: by creating the LSP, by updating it, or by finding it there. */
final class Provisioning {
    private final World world;
    private final Placement placement;
    private final Signaller signaller;

    Provisioning(final World world, final Placement placement, final Signaller signaller) {
        this.world = world;
        this.placement = placement;
        this.signaller = signaller;
    }

    /**
     * Computes, books and sends an intent.
     *
     * @param store runs once the path is booked, and nothing is sent before it has ended
     * @return empty if the router took it, else why not
     */
    CompletableFuture<Optional<LspAnswer>> provision(final Lsp lsp, final Intent intent, final String cause,
            final boolean urgent, final Supplier<CompletableFuture<Void>> store) {
        final var obstacle = obstacle(lsp, intent);
        if (obstacle.isPresent()) {
            return completedFuture(obstacle);
        }
        return placement.place(lsp, intent, urgent).thenCompose(plan -> {
            // Another request or the router may have got in the way during the search.
            final var failure = plan.hasPath() ? obstacle(lsp, intent)
                : Optional.of(new LspAnswer(LspAnswer.Status.NO_PATH, Signaller.plspId(lsp), plan.noPath()));
            if (failure.isPresent()) {
                return completedFuture(failure);
            }
            final var action = lsp.reported == null ? Decision.Action.CREATED : Decision.Action.UPDATED;
            signaller.book(lsp, plan);
            return store.get().thenCompose(stored -> signaller.send(lsp, plan, true))
                .thenApply(refusal -> lsp.control().record(world.loop.now(), action, cause, refusal));
        });
    }

    /**
     * Takes an LSP that a router reports as it synchronises for the one that its intent asks for, unless it visibly
     * is not. Whether its path still meets the constraints is then for the closed loop to say.
     */
    static void adopt(final Lsp lsp) {
        final var intent = lsp.intentInForce();
        final var reported = lsp.reported;
        if (intent == null || reported == null || lsp.control().applied != null || isAnotherLsp(lsp, intent)) {
            return;
        }
        final var request = intent.request();
        final boolean samePath = request.explicitPath().isEmpty()
            || Hops.same(Hops.of(request.explicitPath()), reported.ero());
        final boolean sameBinding = request.bindingSid().isEmpty() || request.bindingSid().equals(reported.binding())
            || lsp.isHeldDown();
        final boolean sameBandwidth = request.constraints().stream().map(RequestedConstraint::constraint)
            .filter(Constraint.Bandwidth.class::isInstance)
            .flatMap(wanted -> ConstraintWriter.write(wanted, Topology.EMPTY).stream())
            .allMatch(wanted -> reported.echoed().stream().map(Asked::object).filter(BandwidthObject.class::isInstance)
                .allMatch(has -> has.withFlags(wanted.flags()).equals(wanted)));
        if (samePath && sameBinding && sameBandwidth) {
            lsp.control().applied = intent;
            lsp.control().agreedMisses = lsp.misses.stream().filter(miss -> miss.requirement().optional()).toList();
        }
    }

    /** Tells whether an intent differs from the reported LSP in what no update can change. */
    static boolean isAnotherLsp(final Lsp lsp, final Intent intent) {
        final var applied = lsp.control().applied;
        if (applied != null) {
            return changedIdentity(applied.request(), intent.request()).isPresent();
        }
        final var reported = lsp.latest();
        final var color = intent.request().color();
        return reported.destination() != null && !reported.destination().equals(intent.destination())
            || !reported.setupType().equals(SetupTypes.of(intent.request().setupTypeOrDefault()))
            || color.isPresent() && reported.color().isPresent() && !color.equals(reported.color());
    }

    /** Returns the first leaf in which two complete requests name different LSPs. */
    static Optional<String> changedIdentity(final LspRequest before, final LspRequest after) {
        if (!before.sourceOrDefault().equals(after.sourceOrDefault())) {
            return Optional.of("source");
        } else if (!before.destination().equals(after.destination())) {
            return Optional.of("destination");
        } else if (before.setupTypeOrDefault() != after.setupTypeOrDefault()) {
            return Optional.of("path-setup-type");
        }
        return Messages.color(before) == Messages.color(after) ? Optional.empty() : Optional.of("color");
    }

    private static Optional<LspAnswer> obstacle(final Lsp lsp, final Intent intent) {
        return (lsp.router.isReady() ? Admission.obstacle(lsp, intent) : Optional.of(Admission.absence(lsp.router)))
            .map(LspAnswer::rejected);
    }
}
