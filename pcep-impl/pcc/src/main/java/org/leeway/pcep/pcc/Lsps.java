package org.leeway.pcep.pcc;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.dataplane.DataPlane;
import org.leeway.pcep.session.Scheduler;

/** A PCC's LSPs through time: they outlive its sessions, and every change to them passes through here. */
final class Lsps {
    private final PccConfig config;
    private final DataPlane dataPlane;
    private final Scheduler scheduler;
    private final PccListener listener;
    private final Installer installer;
    private final LspTable table = new LspTable();
    private final Map<Integer, Scheduler.Cancellable> stateTimers = new HashMap<>();
    private Scheduler.Cancellable redelegationTimer = () -> { };
    private Optional<Peer> peer = Optional.empty();

    Lsps(PccConfig config, DataPlane dataPlane, Scheduler scheduler, PccListener listener) {
        this.config = config;
        this.dataPlane = dataPlane;
        this.scheduler = scheduler;
        this.listener = listener;
        installer = new Installer(config.policy());
    }

    LspTable table() {
        return table;
    }

    Installer installer() {
        return installer;
    }

    Edit begin() {
        return new Edit(table, dataPlane.begin(), peer, this::committed);
    }

    void edit(Consumer<Edit> changes) {
        try (var edit = begin()) {
            changes.accept(edit);
            edit.commit();
        }
    }

    /** Tells whether a configured LSP is to be delegated now. One that can ask for its first path does that first. */
    boolean delegates(Lsp lsp) {
        var configured = lsp.configured();
        return configured != null && configured.delegate()
            && peer.filter(pce -> pce.canControl(lsp) && !(needsPath(lsp) && pce.canCompute(lsp))).isPresent();
    }

    static boolean needsPath(Lsp lsp) {
        var configured = lsp.configured();
        return configured != null && configured.request() && !lsp.delegated() && lsp.agreed().path().isEmpty();
    }

    /** Delegates to a new session what is configured so, and what was still delegated. An orphan stays one. */
    void attach(Peer newPeer) {
        peer = Optional.of(newPeer);
        redelegationTimer.cancel();
        edit(edit -> table.all().forEach(lsp ->
            edit.put(lsp.withDelegation(lsp.delegated() && newPeer.canControl(lsp) || delegates(lsp)))));
    }

    /** Starts the timers that follow the end of a session (RFC 8231 section 5.7.2.2). */
    void detach() {
        peer = Optional.empty();
        redelegationTimer = scheduler.schedule(config.timeouts().redelegation(), () -> edit(edit ->
            table.all().stream().filter(Lsp::delegated).forEach(lsp -> edit.put(lsp.withDelegation(false)))));
        table.all().forEach(lsp -> keepStateTimer(lsp.plspId(), lsp));
    }

    void recheck(DataPlane.Change change) {
        var lsps = change == DataPlane.Change.RESOURCE_LOST ? table.all() : table.heldDown();
        if (!lsps.isEmpty()) {
            edit(edit -> lsps.forEach(lsp -> installer.recheck(edit, lsp)));
        }
    }

    void stopTimers() {
        redelegationTimer.cancel();
        stateTimers.values().forEach(Scheduler.Cancellable::cancel);
        stateTimers.clear();
    }

    private void committed(Edit.Step step) {
        keepStateTimer(step.plspId(), step.after());
        if (!Objects.equals(step.before(), step.after())) {
            listener.onLspChanged(step.before(), step.after());
        }
    }

    // The state timeout runs exactly while an LSP holds something from a PCE, and no connected PCE controls it.
    private void keepStateTimer(int plspId, @Nullable Lsp lsp) {
        if (lsp != null && lsp.agreed().origin() != Parameters.Origin.LOCAL && (peer.isEmpty() || !lsp.delegated())) {
            stateTimers.computeIfAbsent(plspId, id -> scheduler.schedule(config.timeouts().state(), () -> flush(id)));
        } else {
            Optional.ofNullable(stateTimers.remove(plspId)).ifPresent(Scheduler.Cancellable::cancel);
        }
    }

    private void flush(int plspId) {
        var lsp = table.get(plspId).orElseThrow();
        edit(edit -> {
            if (lsp.initiated()) {
                edit.remove(lsp, null);
            } else {
                edit.report(installer.revert(edit, lsp), null);
            }
        });
    }
}
