package org.leeway.pcep.path;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** Counts the links that use any of some resources. A node counts on the link into it, the source on the link out. */
final class Avoidance implements Measure {
    private final BitSet links = new BitSet();
    private final Set<Long> srlgs = new HashSet<>();
    private final Network network;
    private final int source;

    /** Creates the measure that avoids nothing. */
    Avoidance(final Network network, final int source) {
        this.network = network;
        this.source = source;
    }

    Avoidance plus(final Collection<Resource> resources) {
        final var result = new Avoidance(network, source);
        result.links.or(links);
        result.srlgs.addAll(srlgs);
        resources.forEach(result::add);
        return result;
    }

    @Override
    public long weight(final int link) {
        return links.get(link) || !srlgs.isEmpty() && !Collections.disjoint(srlgs, network.link(link).srlgs()) ? 1 : 0;
    }

    private void add(final Resource resource) {
        final int index = (int) resource.id();
        switch (resource.kind()) {
            case DIRECTION -> links.set(index);
            case LINK -> {
                links.set(index);
                network.topology.reverse(index).ifPresent(links::set);
            }
            case NODE -> (index == source ? network.outgoing : network.incoming).linksAt(index).forEach(links::set);
            default -> srlgs.add(resource.id());
        }
    }
}
