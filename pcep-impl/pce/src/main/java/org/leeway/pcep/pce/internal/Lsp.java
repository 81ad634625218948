package org.leeway.pcep.pce.internal;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.net.InetAddress;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.path.Miss;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.pce.internal.wire.Hops;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.pce.state.LspState;
import org.leeway.pcep.pce.state.Outcome;

/** An LSP by its name: what is wanted of it, what its router reports, and how the two compare. */
final class Lsp {
    final Router router;
    /** Its key among the router's LSPs. */
    final String slot;
    final String name;

    // What is wanted.
    @Nullable Intent intent;
    /** The intent is gone, and the router may still have the LSP. */
    boolean withdrawn;
    /** What the router asks, kept apart from what was agreed so that no relaxation is permanent. */
    List<Asked> asked = List.of();
    /** The router asked for its path in a PCReq, so it is the router's own whatever its create flag says. */
    boolean offered;

    // What is reported.
    @Nullable Reported reported;
    /** The instance that is being made before the reported one is broken. */
    @Nullable Reported successor;
    /** The instance that was last replaced, whose end is no news. */
    int retiredLspId;
    int firstEpoch;
    int lastEpoch;

    // How it stands on the current network.
    /** The reported path with nothing said of it, which is the whole outcome of most LSPs. */
    Outcome path = Outcome.NONE;
    @Nullable Route route;
    /** The topology has explained this path before, so that a path it no longer explains is broken. */
    boolean traced;
    List<Requirement> requirements = List.of();
    List<Miss> misses = List.of();
    List<Booking> bookings = List.of();
    @Nullable String group;

    // What apps have been told.
    @Nullable LspState published;
    Set<ConstraintKind> announcedRelaxed = Set.of();

    /** Absent until the PCE acts on the LSP, which for most it never does. */
    @Nullable Control control;

    Lsp(final Router router, final String slot, final String name) {
        this.router = router;
        this.slot = slot;
        this.name = name;
    }

    LspKey key() {
        return new LspKey(router.address, name);
    }

    Control control() {
        final var existing = control;
        if (existing != null) {
            return existing;
        }
        final var created = new Control();
        control = created;
        return created;
    }

    /** Returns the newest instance of an LSP that is reported. */
    Reported latest() {
        return requireNonNull(successor != null ? successor : reported);
    }

    boolean isBusy() {
        return control != null && control.operations > 0;
    }

    boolean isInDoubt() {
        return control != null && control.inDoubt;
    }

    boolean isDelegated() {
        return reported != null && reported.delegate();
    }

    /** Tells whether what the router has under this name is an LSP that a PCE created. */
    boolean isPceCreated() {
        return reported != null && reported.create() && !offered;
    }

    /** Tells whether the LSP is this PCE's to create and delete. */
    boolean isOwned() {
        return (withdrawn || intent != null && !intent.steerOnly()) && (reported == null || isPceCreated());
    }

    /** Returns the intent, unless the router has another LSP under its name, or has not delegated the one to steer. */
    @Nullable Intent intentInForce() {
        return intent != null && (intent.steerOnly() ? isDelegated() : isOwned()) ? intent : null;
    }

    boolean hasExplicitPath() {
        final var inForce = intentInForce();
        return inForce != null && !inForce.request().explicitPath().isEmpty();
    }

    /** Tells whether the router would keep the LSP down for a failure that the caller accepts. */
    boolean acceptsDown() {
        final var inForce = intentInForce();
        return inForce != null && !inForce.request().acceptDown().isEmpty();
    }

    boolean isHeldDown() {
        return acceptsDown() && reported != null && !reported.isWorking() && reported.isSettled()
            && !reported.ero().isEmpty();
    }

    /** Returns what the router has been told that the path misses. */
    List<Miss> agreedMisses() {
        return control == null ? List.of() : control.agreedMisses;
    }

    InetAddress source(final @Nullable Intent given) {
        if (given != null) {
            return given.request().sourceOrDefault();
        }
        final var source = reported == null ? null : reported.source();
        return source != null ? source : router.address;
    }

    @Nullable InetAddress destination(final @Nullable Intent given) {
        return given != null ? given.destination() : reported == null ? null : reported.destination();
    }

    Signalling signalling(final @Nullable Intent given) {
        return given != null ? given.request().setupTypeOrDefault() : latest().signalling().orElse(Signalling.RSVP_TE);
    }

    /** Returns what a path must meet under an intent. The router only echoes the constraints of an LSP that we made. */
    Demand demand(final @Nullable Intent given, final Topology topology) {
        return Demand.of(given == null ? List.of() : given.request().constraints(),
            given == null ? Optional.empty() : given.request().objective(),
            given == null || given.steerOnly() ? asked : List.of(), router.config.policy(), isDelegated(), topology);
    }

    Optional<Route> trace(final Network network, final @Nullable Intent given, final Ero ero) {
        return network.trace(source(given), destination(given), ero).route();
    }

    /** Tells whether the router has left, or never taken, the path that it last agreed to. */
    boolean isOffPlan() {
        final var told = control == null ? null : control.told;
        return told != null && told.hasPath() && isDelegated() && control.trouble == null
            && Objects.equals(told.intent(), control.applied) && !Hops.same(told.ero(), latest().ero());
    }

    /** Returns a future that completes when the LSP is up, or down for a stated cause, or gone. */
    CompletableFuture<Void> settled() {
        if (reported == null || latest().isSettled()) {
            return completedFuture(null);
        }
        final var waiting = control().settling;
        final var settling = waiting != null && !waiting.isDone() ? waiting : new CompletableFuture<Void>();
        control().settling = settling;
        return settling;
    }

    /** Drops all that rests on the router having the LSP. */
    void forgetReports() {
        reported = null;
        successor = null;
        asked = List.of();
        offered = false;
        traced = false;
        announcedRelaxed = Set.of();
        if (control != null) {
            control.told = null;
            control.inDoubt = false;
            control.applied = null;
            control.agreedMisses = List.of();
            control.ignoredByPcc = Set.of();
        }
    }

    boolean isVacant() {
        return reported == null && intent == null && !withdrawn && !isBusy();
    }

    void cancelTimers() {
        if (control != null) {
            control.retry.cancel();
            control.holdDown.cancel();
        }
    }

    @Override
    public String toString() {
        return key().toString();
    }
}
