package org.leeway.pcep.pce.internal;

import java.util.ArrayList;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Topology;

/** Says in a few words how one topology differs from another, as the cause of what follows. */
final class TopologyDiff {
    private static final int NAMED = 3;

    private TopologyDiff() {
    }

    static String describe(final Topology before, final Topology after) {
        final var changes = new ArrayList<String>();
        for (var link : after.links()) {
            final var old = before.link(link.name()).orElse(null);
            if (!link.equals(old)) {
                changes.add(describe(link, old == null ? "was added"
                    : old.enabled() == link.enabled() ? "changed" : link.enabled() ? "returned" : "failed"));
            }
        }
        before.links().stream().filter(link -> after.link(link.name()).isEmpty())
            .forEach(link -> changes.add(describe(link, "was removed")));
        if (changes.isEmpty()) {
            return "nodes changed";
        }
        final var named = String.join(", ", changes.subList(0, Math.min(NAMED, changes.size())));
        return changes.size() <= NAMED ? named : named + ", and " + (changes.size() - NAMED) + " more";
    }

    private static String describe(final Link link, final String change) {
        return "link " + Printable.of(link.name()) + " " + change;
    }
}
