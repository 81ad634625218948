package org.leeway.pcep.pce.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.function.Predicate;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Topology;

/** How one topology differs from another. */
final class TopologyDiff {
    private static final int NAMED = 3;

    private TopologyDiff() {
    }

    /** Says it in a few words, as the cause of what follows. */
    static String describe(final Topology before, final Topology after) {
        final var changes = new ArrayList<String>();
        for (var link : after.links()) {
            final var old = before.link(link.name()).orElse(null);
            if (!link.equals(old)) {
                changes.add(change(link, old == null ? "was added"
                    : old.enabled() == link.enabled() ? "changed" : link.enabled() ? "returned" : "failed"));
            }
        }
        before.links().stream().filter(link -> after.link(link.name()).isEmpty())
            .forEach(link -> changes.add(change(link, "was removed")));
        if (changes.isEmpty()) {
            return "nodes changed";
        }
        final var named = String.join(", ", changes.subList(0, Math.min(NAMED, changes.size())));
        return changes.size() <= NAMED ? named : named + ", and " + (changes.size() - NAMED) + " more";
    }

    /**
     * Returns a test for the routes that are certain to be the same on both topologies. If links have only failed,
     * those are the routes that use none of them: no shortest path is new, and no link has another index.
     */
    static Predicate<Route> spares(final Topology before, final Topology after) {
        if (!before.nodes().equals(after.nodes()) || before.links().size() != after.links().size()) {
            return route -> false;
        }
        final var failed = new BitSet();
        for (int i = 0; i < after.links().size(); i++) {
            final var old = before.links().get(i);
            final var link = after.links().get(i);
            if (!link.equals(old)) {
                if (!link.equals(old.withEnabled(false))) {
                    return route -> false;
                }
                failed.set(i);
            }
        }
        return route -> route.footprint().stream().noneMatch(failed::get);
    }

    private static String change(final Link link, final String what) {
        return "link " + Printable.of(link.name()) + " " + what;
    }
}
