package org.leeway.pcep.web.state;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** What an operator needs to know of an LSP at a glance, the gravest first. An LSP can be in several. */
public enum Condition {
    VIOLATING,
    DOWN,
    /** There is an intent, and the router has no LSP for it. */
    MISSING,
    HELD_DOWN,
    RELAXED,
    PENDING,
    UP;

    /** Returns the conditions of an LSP, or of an intent without one. */
    public static Set<Condition> of(final Tree lsp) {
        final var conditions = EnumSet.of(switch (lsp.text("operational-status")) {
            case "up", "active" -> UP;
            case "going-up" -> PENDING;
            case "" -> MISSING;
            default -> lsp.isTrue("held-down") ? HELD_DOWN : DOWN;
        });
        if (lsp.has("violating")) {
            conditions.add(VIOLATING);
        }
        if (lsp.has("relaxed")) {
            conditions.add(RELAXED);
        }
        return conditions;
    }

    /** Returns the name by which the page and the metrics know it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
