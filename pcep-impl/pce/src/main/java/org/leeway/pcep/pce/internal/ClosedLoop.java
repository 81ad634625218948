package org.leeway.pcep.pce.internal;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.pce.internal.wire.Hops;
import org.leeway.pcep.pce.state.Decision;
import org.leeway.pcep.pce.state.LspAnswer;
import org.leeway.pcep.session.Capabilities;

/** Repairs, relaxes and restores delegated LSPs. One moves only for a better result, never for an equal one. */
final class ClosedLoop {
    private final World world;
    private final Assessor assessor;
    private final Placement placement;
    private final Signaller signaller;
    private final Consumer<Lsp> retryLater;

    ClosedLoop(final World world, final Assessor assessor, final Placement placement, final Signaller signaller,
            final Consumer<Lsp> retryLater) {
        this.world = world;
        this.assessor = assessor;
        this.placement = placement;
        this.signaller = signaller;
        this.retryLater = retryLater;
    }

    /** Tells whether an LSP may be down for want of an S-BFD session, which only a new update makes a router retry. */
    static boolean needsRecheck(final Lsp lsp) {
        final var intent = lsp.intentInForce();
        return intent != null && intent.request().acceptDown().contains(DownCause.SBFD_EXHAUSTED) && lsp.isDelegated()
            && lsp.latest().status() == OperationalStatus.DOWN && !lsp.latest().ero().isEmpty();
    }

    /** Returns the operation that a delegated, idle LSP needs now. After a hold-down, {@code again} is run. */
    Optional<Supplier<CompletableFuture<Void>>> next(final Lsp lsp, final String cause,
            final Consumer<String> again) {
        final var need = canCompute(lsp) ? Need.of(lsp) : Need.NONE;
        if (need == Need.NONE && lsp.control == null) {
            return Optional.empty();
        }
        final var control = lsp.control();
        if (need != Need.RESTORATION) {
            control.holdDown.cancel();
        }
        final boolean retryDue = control.retry.takeOver();
        if (needsRecheck(lsp) && retryDue && (lsp.route != null || need == Need.NONE)) {
            return Optional.of(() -> send(lsp, staying(lsp), null, cause));
        } else if (need == Need.REPAIR || need == Need.RESTORATION && control.holdDown.takeOver()) {
            return Optional.of(() -> improve(lsp, cause));
        } else if (need == Need.RESTORATION) {
            control.restorationCause = cause;
            control.holdDown.start(world.loop, runs -> world.timers().holdDown(control.flaps),
                () -> again.accept(control.restorationCause));
        }
        if (needsRecheck(lsp)) {
            retryLater.accept(lsp);
        }
        control.trouble = null;
        return Optional.empty();
    }

    /** Moves an LSP so that another member of its group can be placed. */
    CompletableFuture<Void> makeRoom(final Lsp lsp, final Plan plan) {
        final var route = lsp.trace(world.network, plan.intent(), plan.ero());
        return route.filter(path -> world.network.ledger()
                .fits(new Booking(path, plan.demand().reservation(plan.misses())), lsp.bookings)).isEmpty()
            ? completedFuture(null)
            : send(lsp, plan, action(lsp, plan), "another member of its disjoint group needed the room");
    }

    /** An LSP whose ends the topology lacks is left as it is: an empty or partial topology must tear nothing down. */
    private boolean canCompute(final Lsp lsp) {
        final var intent = lsp.intentInForce();
        return lsp.latest().signalling().isPresent() && (lsp.route != null
            || world.network.nodeAt(lsp.source(intent)).isPresent()
                && world.network.nodeAt(lsp.destination(intent)).isPresent());
    }

    private CompletableFuture<Void> improve(final Lsp lsp, final String cause) {
        if (lsp.hasExplicitPath() || lsp.route != null && lsp.misses.isEmpty()) {
            return stay(lsp, cause);
        }
        final var intent = lsp.intentInForce();
        return placement.place(lsp, intent, false).thenCompose(best -> {
            if (!lsp.router.isReady() || !lsp.isDelegated() || lsp.withdrawn
                    || !Objects.equals(intent, lsp.intentInForce())) {
                return completedFuture(null);
            }
            assessor.assess(lsp);
            final boolean usable = lsp.route != null && !Ranking.violates(lsp.misses);
            if (!best.hasPath()) {
                return usable ? stay(lsp, cause) : withoutPath(lsp, best, cause);
            }
            final boolean better = !usable || (Need.isDegraded(lsp) ? Ranking.byAmount(best.misses(), lsp.misses)
                : Ranking.byKept(best.misses(), lsp.misses)) < 0;
            return better ? send(lsp, best, action(lsp, best), cause) : stay(lsp, cause);
        });
    }

    /** Leaves the path, and tells the router if the constraints that it meets are no longer those agreed. */
    private CompletableFuture<Void> stay(final Lsp lsp, final String cause) {
        final var control = lsp.control();
        final var plan = staying(lsp);
        final boolean changed = !Ranking.kinds(plan.misses()).equals(Ranking.kinds(control.agreedMisses));
        // Without RELAX, a router that we have never updated has nothing to learn from an update with its own path.
        final boolean listens = lsp.router.negotiated(Capabilities::relax) || control.told != null || lsp.isOwned();
        if (changed && listens || control.inDoubt || Need.overridesFlags(lsp)) {
            return send(lsp, plan, changed ? action(lsp, plan) : Decision.Action.UPDATED, cause);
        }
        if (changed) {
            control.decide(world.loop.now(), action(lsp, plan), cause);
        }
        control.agreedMisses = plan.misses();
        control.trouble = null;
        return completedFuture(null);
    }

    private CompletableFuture<Void> withoutPath(final Lsp lsp, final Plan none, final String cause) {
        final var control = lsp.control();
        final var told = control.told;
        final boolean news = control.trouble == null;
        control.trouble = LspAnswer.of(LspAnswer.Status.NO_PATH, none.noPath());
        final boolean strictlyDisjoint = none.demand().terms().stream()
            .anyMatch(term -> term.object() instanceof AssociationObject && none.blocks(term.requirement()));
        if (strictlyDisjoint && news && !lsp.traced) {
            Reports.refuse(lsp, PcepError.CANNOT_JOIN_ASSOCIATION);
        }
        // RFC 8800 section 5.6 wants the empty ERO for strict disjointness, whatever the policy.
        final boolean tearDown = lsp.route != null
            && (strictlyDisjoint || lsp.router.config.policy().tearDown().orElse(false));
        if (!Need.isBroken(lsp) && !tearDown) {
            if (news) {
                control.decide(world.loop.now(), Decision.Action.KEPT, cause);
            }
            return control.inDoubt ? send(lsp, staying(lsp), null, cause) : completedFuture(null);
        }
        return !news && told != null && !told.hasPath() && !control.inDoubt
            && told.blockingRequirements().equals(none.blockingRequirements())
            ? completedFuture(null) : send(lsp, none, Decision.Action.TORN_DOWN, cause);
    }

    private CompletableFuture<Void> send(final Lsp lsp, final Plan plan, final Decision.@Nullable Action action,
            final String cause) {
        final var control = lsp.control();
        final boolean moves = !Hops.same(plan.ero(), lsp.latest().ero());
        signaller.book(lsp, plan);
        return signaller.send(lsp, plan, false).thenAccept(failure -> {
            if (action != null) {
                control.record(world.loop.now(), action, cause, failure);
            }
            failure.ifPresentOrElse(answer -> {
                control.trouble = answer;
                // A router that declines new flags on the same path has said all that there is to say.
                if (moves || answer.status() == LspAnswer.Status.TIMEOUT) {
                    retryLater.accept(lsp);
                }
            }, () -> countFlap(control, action));
        });
    }

    /** A restoration that is lost again before the network has been calm makes the next one wait twice as long. */
    private void countFlap(final Control control, final Decision.@Nullable Action action) {
        final long now = world.loop.nanoTime();
        if (action == Decision.Action.RESTORED) {
            control.restoredAt = OptionalLong.of(now);
        } else if (action == Decision.Action.RELAXED) {
            final boolean soon = control.restoredAt.isPresent()
                && now - control.restoredAt.orElseThrow() < world.timers().maxBackOff().toNanos();
            control.flaps = soon ? control.flaps + 1 : 0;
        }
    }

    private Plan staying(final Lsp lsp) {
        final var intent = lsp.intentInForce();
        return new Plan(intent, lsp.demand(intent, world.network.topology()), lsp.latest().ero(),
            lsp.misses.stream().filter(miss -> miss.requirement().optional()).toList(), List.of(),
                lsp.control().proven);
    }

    private static Decision.Action action(final Lsp lsp, final Plan plan) {
        final int order = Ranking.byKept(plan.misses(), lsp.agreedMisses());
        return order > 0 ? Decision.Action.RELAXED : order < 0 ? Decision.Action.RESTORED : Decision.Action.REPAIRED;
    }
}
