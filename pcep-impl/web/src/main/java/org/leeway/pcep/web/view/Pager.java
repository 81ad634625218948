package org.leeway.pcep.web.view;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/** Picks one page from rows that come in any order, in one pass and with room for that page alone. */
final class Pager<R> {
    static final int SIZE = 50;

    private final Comparator<R> order;
    private final @Nullable R after;
    private final PriorityQueue<R> lastFirst;

    private int total;
    private int before;

    /** Takes the last row of the page before, if there is one. */
    Pager(final Comparator<R> order, final @Nullable R after) {
        this.order = order;
        this.after = after;
        lastFirst = new PriorityQueue<>(order.reversed());
    }

    void offer(final R row) {
        total++;
        if (after != null && order.compare(row, after) <= 0) {
            before++;
        } else if (lastFirst.size() < SIZE) {
            lastFirst.add(row);
        } else if (order.compare(row, lastFirst.element()) < 0) {
            lastFirst.remove();
            lastFirst.add(row);
        }
    }

    /** Returns the page, with the cursor of its last row as {@code next} if more rows follow. */
    JsonObject page(final Function<R, JsonObject> json, final Function<R, String> cursor) {
        final var rows = new JsonArray();
        lastFirst.stream().sorted(order).map(json).forEach(rows::add);
        final var page = new JsonObject();
        page.addProperty("total", total);
        page.addProperty("before", before);
        page.add("rows", rows);
        if (before + rows.size() < total) {
            page.addProperty("next", cursor.apply(lastFirst.element()));
        }
        return page;
    }
}
