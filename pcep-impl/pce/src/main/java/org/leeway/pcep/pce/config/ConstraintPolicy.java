package org.leeway.pcep.pce.config;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.leeway.pcep.api.constraint.ConstraintKind;

/**
 * The operator's say on constraints.
 *
 * @param rules what holds for a kind where neither the request nor the router speaks
 * @param tearDown whether a working LSP loses its path when no path meets its required constraints; empty if not set
 */
public record ConstraintPolicy(Map<ConstraintKind, Rule> rules, Optional<Boolean> tearDown) {
    public static final ConstraintPolicy SILENT = new ConstraintPolicy(Map.of(), Optional.empty());

    /** The rule for one kind. With {@code override} it beats the router's P flag on a delegated LSP. */
    public record Rule(boolean optional, int priority, boolean override) {
    }

    public ConstraintPolicy {
        rules = Map.copyOf(rules);
    }

    /** Returns this policy, completed by {@code fallback} where it is silent. */
    public ConstraintPolicy over(final ConstraintPolicy fallback) {
        final var merged = new HashMap<>(fallback.rules);
        merged.putAll(rules);
        return new ConstraintPolicy(merged, tearDown.or(fallback::tearDown));
    }
}
