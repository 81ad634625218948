package org.leeway.pcep.probe;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;

/** The LSP entries as they were before a link failed. */
final class Mark {
    private final Deque<Lsp> hit = new ArrayDeque<>();
    private final List<Lsp> others = new ArrayList<>();
    private final State state;
    private final String linkPrefix;

    private record Lsp(String pcc, MapEntryNode entry) {
    }

    Mark(final State state, final String linkPrefix) throws IOException {
        this.state = state;
        this.linkPrefix = linkPrefix;
        state.routers().forEach((address, pcc) -> state.lsps(pcc)
            .forEach(lsp -> (state.uses(lsp, linkPrefix) ? hit : others).add(new Lsp(address, lsp))));
    }

    /** Counts the hit LSPs from the first that is not yet rerouted, so that asking often costs little. */
    int remaining() throws IOException {
        final var routers = state.routers();
        while (!hit.isEmpty() && current(routers, hit.element())
                .filter(lsp -> state.isSound(lsp) && !state.uses(lsp, linkPrefix)).isPresent()) {
            hit.remove();
        }
        return hit.size();
    }

    int othersChanged() throws IOException {
        final var routers = state.routers();
        return (int) others.stream().filter(lsp -> !current(routers, lsp).equals(Optional.of(lsp.entry))).count();
    }

    private Optional<MapEntryNode> current(final Map<String, MapEntryNode> routers, final Lsp lsp) {
        return state.current(routers.get(lsp.pcc), lsp.entry);
    }
}
