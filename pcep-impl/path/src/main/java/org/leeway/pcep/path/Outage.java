package org.leeway.pcep.path;

import java.util.BitSet;
import org.leeway.pcep.api.path.Conditions;

/** The links that a request assumes to have failed, as a measure that counts them. */
final class Outage implements Measure {
    static final Outage NONE = new Outage(new BitSet());

    private final BitSet links;

    private Outage(final BitSet links) {
        this.links = links;
    }

    static Outage of(final Network network, final Conditions conditions) {
        if (conditions.failedLinks().isEmpty() && conditions.failedNodes().isEmpty()) {
            return NONE;
        }
        final var topology = network.topology;
        final var failed = new BitSet();
        for (var name : conditions.failedLinks()) {
            topology.linkIndex(name).ifPresent(link -> {
                failed.set(link);
                topology.reverse(link).ifPresent(failed::set);
            });
        }
        for (var name : conditions.failedNodes()) {
            topology.nodeIndex(name).ifPresent(node -> {
                network.outgoing.linksAt(node).forEach(failed::set);
                network.incoming.linksAt(node).forEach(failed::set);
            });
        }
        return new Outage(failed);
    }

    boolean isEmpty() {
        return links.isEmpty();
    }

    boolean spares(final int link) {
        return !links.get(link);
    }

    @Override
    public long weight(final int link) {
        return spares(link) ? 0 : 1;
    }
}
