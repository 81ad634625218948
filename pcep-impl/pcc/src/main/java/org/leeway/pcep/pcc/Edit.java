package org.leeway.pcep.pcc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.dataplane.DataPlane;
import org.leeway.pcep.api.message.LspEntry;

/** Changes to the LSPs and the data plane, and the messages that tell of them: all happen, or none. */
final class Edit implements AutoCloseable {
    /** One LSP before and after; null where it does not exist. */
    record Step(int plspId, @Nullable Lsp before, @Nullable Lsp after) {
    }

    private final LspTable table;
    private final DataPlane.Transaction dataPlane;
    private final Optional<Peer> peer;
    private final Consumer<Step> committed;
    private final List<Step> steps = new ArrayList<>();
    private final List<Consumer<Peer>> output = new ArrayList<>();

    Edit(LspTable table, DataPlane.Transaction dataPlane, Optional<Peer> peer, Consumer<Step> committed) {
        this.table = table;
        this.dataPlane = dataPlane;
        this.peer = peer;
        this.committed = committed;
    }

    /** Returns the LSPs, with the changes so far. */
    LspTable table() {
        return table;
    }

    DataPlane.Transaction dataPlane() {
        return dataPlane;
    }

    /** Stores an LSP without telling the PCE. */
    void put(Lsp lsp) {
        steps.add(new Step(lsp.plspId(), table.set(lsp.plspId(), lsp), lsp));
    }

    /** Stores an LSP and reports it, in answer to a request or, given null, unasked. */
    void report(Lsp lsp, @Nullable LspEntry request) {
        var before = table.get(lsp.plspId()).orElse(lsp);
        put(lsp);
        send(to -> to.report(before, lsp, request));
    }

    /** Removes an LSP and reports that, in answer to a request or, given null, unasked. */
    void remove(Lsp lsp, @Nullable LspEntry request) {
        dataPlane.release(lsp.plspId());
        steps.add(new Step(lsp.plspId(), table.set(lsp.plspId(), null), null));
        send(to -> to.reportRemoved(lsp, request));
    }

    /** Queues something to say to the PCE, if there is one. */
    void send(Consumer<Peer> message) {
        output.add(message);
    }

    void commit() {
        dataPlane.commit();
        var done = List.copyOf(steps);
        steps.clear();
        peer.ifPresent(pce -> output.forEach(message -> message.accept(pce)));
        done.forEach(committed);
    }

    @Override
    public void close() {
        for (int i = steps.size() - 1; i >= 0; i--) {
            table.set(steps.get(i).plspId(), steps.get(i).before());
        }
        dataPlane.close();
    }
}
