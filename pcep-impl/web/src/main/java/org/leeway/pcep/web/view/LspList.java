package org.leeway.pcep.web.view;

import static javax.servlet.http.HttpServletResponse.SC_BAD_REQUEST;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.web.http.Failure;
import org.leeway.pcep.web.state.Condition;
import org.leeway.pcep.web.state.Model;
import org.leeway.pcep.web.state.Snapshots;
import org.leeway.pcep.web.state.Tree;

/** A page of the LSPs that a query selects: the gravest first, then by name. */
public final class LspList {
    private static final Comparator<Row> ORDER = Comparator.comparingInt(Row::rank).thenComparing(Row::name)
        .thenComparing(Row::pcc).thenComparingLong(Row::plspId);
    private static final Pattern CURSOR = Pattern.compile("(\\d) (\\S+) (\\d{1,7}) (.*)", Pattern.DOTALL);

    private record Row(int rank, String pcc, long plspId, String name, Tree router, Tree lsp) {
    }

    private final Pager<Row> pager;
    private final Search search;
    private final @Nullable Condition condition;
    private final @Nullable String link;
    private final @Nullable String reverse;

    private LspList(final Map<String, String> query, final Tree topology) {
        pager = new Pager<>(ORDER, query.containsKey("after") ? row(query.get("after")) : null);
        search = new Search(query, topology);
        condition = query.containsKey("condition") ? condition(query.get("condition")) : null;
        link = query.get("link");
        reverse = query.get("reverse");
    }

    /**
     * Answers a query of {@code search}, {@code condition}, {@code pcc}, {@code link} with its {@code reverse}, and
     * {@code after}, each of which may be left out.
     */
    public static JsonObject of(final Snapshots snapshots, final Map<String, String> query, final YangJson json) {
        final var list = new LspList(query, snapshots.topology());
        final var state = snapshots.state();
        final String only = query.get("pcc");
        for (var router : state.list("pcc")) {
            final var pcc = router.text("address");
            if (only == null || only.equals(pcc)) {
                router.list("lsp").forEach(lsp -> list.consider(pcc, router, lsp));
            }
        }
        for (var intent : state.list("intent")) {
            final var pcc = intent.text("pcc");
            if (!intent.has("plsp-id") && (only == null || only.equals(pcc))) {
                list.consider(pcc, state.entry("pcc", "address", pcc), intent);
            }
        }
        return list.pager.page(row -> LspView.json(row.router(), row.lsp(), json), LspList::cursor);
    }

    private void consider(final String pcc, final Tree router, final Tree lsp) {
        final var conditions = Condition.of(lsp);
        if (condition != null && !conditions.contains(condition) || link != null && !crosses(lsp)) {
            return;
        }
        final var name = lsp.text("name");
        if (search.finds(name) || search.findsAddress(pcc) || search.findsAddress(lsp.text("source"))
                || search.findsAddress(lsp.text("destination"))) {
            pager.offer(new Row(conditions.iterator().next().ordinal(), pcc, lsp.number("plsp-id"), name, router, lsp));
        }
    }

    private boolean crosses(final Tree lsp) {
        return lsp.texts("link").stream().anyMatch(name -> name.equals(link) || name.equals(reverse));
    }

    private static Condition condition(final String label) {
        return Stream.of(Condition.values()).filter(known -> known.label().equals(label)).findFirst()
            .orElseThrow(() -> new Failure(SC_BAD_REQUEST, "condition: there is none of this name"));
    }

    private static String cursor(final Row row) {
        return row.rank() + " " + row.pcc() + " " + row.plspId() + " " + row.name();
    }

    private static Row row(final String cursor) {
        final var parts = CURSOR.matcher(cursor);
        if (!parts.matches()) {
            throw new Failure(SC_BAD_REQUEST, "after: this is not the end of a page");
        }
        final var nothing = new Tree(Model.PCEP, null);
        return new Row(Integer.parseInt(parts.group(1)), parts.group(2), Long.parseLong(parts.group(3)),
            parts.group(4), nothing, nothing);
    }
}
