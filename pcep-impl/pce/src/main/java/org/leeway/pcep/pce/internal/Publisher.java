package org.leeway.pcep.pce.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.pce.state.LspState;
import org.leeway.pcep.pce.state.PccState;
import org.leeway.pcep.pce.state.PceEvent;
import org.leeway.pcep.pce.state.PceListener;

/** Tells the listener what has changed about an LSP, its intent or its router. */
final class Publisher {
    private final World world;
    private final PceListener listener;

    Publisher(final World world, final PceListener listener) {
        this.world = world;
        this.listener = listener;
    }

    void publish(final Router router) {
        final var peer = router.peer;
        listener.pccChanged(new PccState(router.address, router.stale, peer == null ? Optional.empty()
            : Optional.of(new PccState.Connected(peer.session, peer.since, router.dialect(), router.isReady()))));
    }

    void publish(final Lsp lsp) {
        final var before = lsp.published;
        final var state = lsp.reported == null ? null : Views.state(lsp, world.shared);
        if (before != null && (state == null || state.plspId() != before.plspId())) {
            listener.lspRemoved(lsp.router.address, before.plspId());
        }
        if (state != null && !state.equals(before)) {
            listener.lspChanged(lsp.router.address, state);
        }
        lsp.published = state;
        publishIntent(lsp);
        if (state != null) {
            announceStatus(lsp, before, state);
            announceConstraints(lsp, state);
        }
        if (!lsp.misses.isEmpty() || lsp.control != null && lsp.control.trouble != null) {
            world.wanting.add(lsp);
        } else if (lsp.group == null) {
            world.wanting.remove(lsp);
        }
        final var control = lsp.control;
        final var settling = control == null ? null : control.settling;
        if (settling != null && (state == null || lsp.latest().isSettled())) {
            settling.complete(null);
        }
    }

    void removed(final Router router) {
        listener.pccRemoved(router.address);
    }

    void event(final PceEvent event) {
        listener.event(event);
    }

    private void publishIntent(final Lsp lsp) {
        final var before = lsp.control == null ? null : lsp.control.publishedIntent;
        final var state = lsp.intent == null ? null : Views.intent(lsp);
        if (!Objects.equals(before, state)) {
            lsp.control().publishedIntent = state;
            if (state == null) {
                listener.intentRemoved(lsp.key());
            } else {
                listener.intentChanged(lsp.key(), state);
            }
        }
    }

    private void announceStatus(final Lsp lsp, final @Nullable LspState before, final LspState state) {
        if (!lsp.router.isReady()) {
            return;
        }
        if (state.heldDown() && (before == null || !before.heldDown())) {
            event(new PceEvent.LspHeldDown(lsp.router.address, state));
        } else if (Reported.isWorking(state.status()) && (before == null || !Reported.isWorking(before.status()))) {
            event(new PceEvent.LspUp(lsp.router.address, state));
        }
    }

    /** Waits for a repair under way, so that a constraint that it keeps is never announced as lost. */
    private void announceConstraints(final Lsp lsp, final LspState state) {
        final var relaxed = state.outcome().relaxedKinds();
        final var before = lsp.announcedRelaxed;
        if (lsp.isBusy() || relaxed.equals(before) || lsp.route == null && !before.isEmpty()) {
            return;
        }
        lsp.announcedRelaxed = relaxed;
        if (lsp.router.isReady()) {
            final var restored = state.constraints().stream().map(Requirement::kind)
                .filter(kind -> before.contains(kind) && !relaxed.contains(kind))
                .filter(kind -> !Ranking.kinds(lsp.misses).contains(kind)).collect(Collectors.toUnmodifiableSet());
            if (!restored.isEmpty()) {
                event(new PceEvent.LspRestored(lsp.router.address, state, restored));
            }
            if (!before.containsAll(relaxed)) {
                event(new PceEvent.LspRelaxed(lsp.router.address, state));
            }
        }
    }
}
