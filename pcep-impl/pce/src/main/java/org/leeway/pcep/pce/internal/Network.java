package org.leeway.pcep.pce.internal;

import java.net.InetAddress;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.path.PathFinder;
import org.leeway.pcep.api.path.Route;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.pce.internal.wire.Hops;

/**
 * One version of the topology, with its path finder and its reservations. Routes belong to the version that gave them.
 */
record Network(PathFinder finder, Ledger ledger) {
    Network(final PathFinder finder) {
        this(finder, new Ledger(finder.topology()));
    }

    Topology topology() {
        return finder.topology();
    }

    Optional<String> nodeAt(final @Nullable InetAddress address) {
        return address == null ? Optional.empty() : topology().nodeWithAddress(address).map(Node::name);
    }

    /** Returns where an ERO takes traffic, unless it is broken, unknown, or ends at another node than it should. */
    Optional<Route> trace(final InetAddress source, final @Nullable InetAddress destination, final Ero ero) {
        final var head = nodeAt(source);
        if (head.isEmpty()) {
            return Optional.empty();
        }
        final var segments = Hops.segments(ero);
        return segments.isEmpty() ? Optional.empty() : finder.trace(head.orElseThrow(), segments)
            .filter(route -> !route.destination().equals(route.source())
                && route.destination().equals(nodeAt(destination).orElse(route.destination())));
    }
}
