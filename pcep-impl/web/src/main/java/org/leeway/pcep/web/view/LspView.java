package org.leeway.pcep.web.view;

import com.google.common.primitives.Ints;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Map;
import java.util.Optional;
import org.leeway.pcep.web.state.Condition;
import org.leeway.pcep.web.state.Snapshots;
import org.leeway.pcep.web.state.Tree;
import org.opendaylight.yangtools.yang.common.Uint32;

/** One LSP, or an intent that has none. */
public final class LspView {
    private LspView() {
    }

    /**
     * Answers a query of {@code pcc} and {@code name}, with an empty object if there is no such LSP. A {@code plsp-id}
     * spares the search, for as long as it holds.
     */
    public static JsonObject of(final Snapshots snapshots, final Map<String, String> query, final YangJson json) {
        final var pcc = query.getOrDefault("pcc", "");
        final var name = query.getOrDefault("name", "");
        final var state = snapshots.state();
        final var router = state.entry("pcc", "address", pcc);
        return Optional.ofNullable(Ints.tryParse(query.getOrDefault("plsp-id", "")))
            .map(plspId -> lsp(router, plspId))
            .filter(lsp -> lsp.exists() && name.equals(lsp.text("name")))
            .or(() -> router.list("lsp").stream().filter(lsp -> name.equals(lsp.text("name"))).findAny())
            .or(() -> state.list("intent").stream()
                .filter(intent -> name.equals(intent.text("name")) && pcc.equals(intent.text("pcc"))).findAny()
                // The state spells control characters out, so an intent's name can differ from that of its LSP.
                .map(intent -> intent.has("plsp-id") ? lsp(router, intent.number("plsp-id")) : intent))
            .filter(Tree::exists)
            .map(lsp -> json(router, lsp, json))
            .orElseGet(JsonObject::new);
    }

    /** Returns the entry as the model has it, with its {@code conditions}, its {@code pcc} and whether it is stale. */
    static JsonObject json(final Tree router, final Tree lsp, final YangJson json) {
        final var conditions = Condition.of(lsp);
        final JsonObject entry;
        if (conditions.contains(Condition.MISSING)) {
            entry = json.of(lsp, "pcep-state");
        } else {
            entry = json.of(lsp, "pcep-state", "pcc");
            entry.addProperty("pcc", router.text("address"));
            entry.addProperty("stale", router.isTrue("stale"));
        }
        final var labels = new JsonArray();
        conditions.forEach(condition -> labels.add(condition.label()));
        entry.add("conditions", labels);
        return entry;
    }

    private static Tree lsp(final Tree router, final long plspId) {
        return router.entry("lsp", "plsp-id", Uint32.saturatedOf(plspId));
    }
}
