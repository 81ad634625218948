package org.leeway.pcep.web.view;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.Map;
import org.leeway.pcep.web.state.Snapshots;
import org.leeway.pcep.web.state.Tree;

/** A page of routers with their sessions, by address. */
public final class RouterList {
    /** Shorter first, which puts 10.0.0.9 before 10.0.0.10. */
    private static final Comparator<String> ORDER =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private RouterList() {
    }

    /** Answers a query of {@code search} and {@code after}, each of which may be left out. */
    public static JsonObject of(final Snapshots snapshots, final Map<String, String> query, final YangJson json) {
        final var search = new Search(query, snapshots.topology());
        final var state = snapshots.state();
        final var pager = new Pager<>(ORDER, query.get("after"));
        state.list("pcc").stream().map(router -> router.text("address")).filter(search::findsAddress)
            .forEach(pager::offer);
        return pager.page(address -> row(state.entry("pcc", "address", address), json), address -> address);
    }

    private static JsonObject row(final Tree router, final YangJson json) {
        final var row = new JsonObject();
        row.addProperty("address", router.text("address"));
        row.addProperty("lsps", router.list("lsp").size());
        if (router.has("session")) {
            row.add("session", json.of(router.child("session"), "pcep-state", "pcc"));
        }
        return row;
    }
}
