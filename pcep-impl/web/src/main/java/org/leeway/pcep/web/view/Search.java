package org.leeway.pcep.web.view;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leeway.pcep.web.state.Tree;

/** What was typed into the search box. It may stand anywhere in a text, in either case. */
final class Search {
    /** Many LSPs share few addresses. */
    private final Map<String, Boolean> addresses = new HashMap<>();
    private final boolean empty;
    private final Matcher typed;

    Search(final Map<String, String> query, final Tree topology) {
        final var text = query.getOrDefault("search", "").strip();
        empty = text.isEmpty();
        typed = Pattern.compile(text, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE).matcher("");
        for (var node : topology.list("node")) {
            if (node.has("router-id") && finds(node.text("name"))) {
                addresses.put(node.text("router-id"), true);
            }
        }
    }

    boolean finds(final String text) {
        return empty || typed.reset(text).find();
    }

    /** Finds an address by itself, or by the name of the node that has it. */
    boolean findsAddress(final String address) {
        return addresses.computeIfAbsent(address, this::finds);
    }
}
