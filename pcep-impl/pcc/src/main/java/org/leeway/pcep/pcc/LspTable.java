package org.leeway.pcep.pcc;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.LspObject;

/** The LSPs of one PCC, in the order of their creation. */
final class LspTable {
    private final Map<Integer, Lsp> byId = new LinkedHashMap<>();
    private final Map<String, Integer> byName = new HashMap<>();
    private final Map<SrPolicies.CandidatePath, Integer> byCandidatePath = new HashMap<>();
    private final Set<Integer> held = new LinkedHashSet<>();
    private int lastId;

    int size() {
        return byId.size();
    }

    List<Lsp> all() {
        return List.copyOf(byId.values());
    }

    /** Returns the LSPs that a failure keeps down, the one that has waited longest first. */
    List<Lsp> heldDown() {
        return held.stream().map(byId::get).toList();
    }

    Optional<Lsp> get(int plspId) {
        return Optional.ofNullable(byId.get(plspId));
    }

    Optional<Lsp> named(String name) {
        return Optional.ofNullable(byName.get(name)).map(byId::get);
    }

    Optional<Lsp> candidatePath(AssociationObject policy) {
        return Optional.ofNullable(byCandidatePath.get(SrPolicies.CandidatePath.of(policy))).map(byId::get);
    }

    /** Returns a free PLSP-ID. They go round, so that a late request for a deleted LSP does not hit a new one. */
    int nextId() {
        do {
            lastId = lastId % LspObject.MAX_PLSP_ID + 1;
        } while (byId.containsKey(lastId));
        return lastId;
    }

    /** Stores an LSP or, given null, removes it. Returns what was there. */
    @Nullable Lsp set(int plspId, @Nullable Lsp lsp) {
        var before = lsp == null ? byId.remove(plspId) : byId.put(plspId, lsp);
        if (before != null) {
            byName.remove(before.name());
            key(before).ifPresent(byCandidatePath::remove);
        }
        if (lsp != null) {
            byName.put(lsp.name(), plspId);
            key(lsp).ifPresent(key -> byCandidatePath.put(key, plspId));
        }
        if (lsp == null || lsp.forwarding().heldFor().isEmpty()) {
            held.remove(plspId);
        } else {
            held.add(plspId);
        }
        return before;
    }

    private static Optional<SrPolicies.CandidatePath> key(Lsp lsp) {
        return SrPolicies.in(lsp.agreed().objects()).map(SrPolicies.CandidatePath::of);
    }
}
