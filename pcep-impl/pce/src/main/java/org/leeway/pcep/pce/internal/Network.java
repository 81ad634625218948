package org.leeway.pcep.pce.internal;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.path.PathFinder;
import org.leeway.pcep.api.path.Segment;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.pce.internal.wire.Hops;
import org.leeway.pcep.pce.state.Objection;
import org.leeway.pcep.pce.state.Outcome;

/** One version of the topology, with its path finder and its reservations. Routes belong to the one that gave them. */
final class Network {
    private final Memo<Key, Outcome> outcomes = new Memo<>(this::follow);
    /** Many routers use the same segments to reach the same place. */
    private final Memo<Ero, Forms> forms =
        new Memo<>(ero -> new Forms(List.copyOf(Hops.segments(ero)), Hops.text(ero)));
    private final PathFinder finder;
    private final Ledger ledger;

    private record Key(InetAddress source, @Nullable InetAddress destination, Ero ero) {
    }

    private record Forms(List<Segment> segments, String text) {
    }

    Network(final PathFinder finder) {
        this.finder = finder;
        ledger = new Ledger(finder.topology());
    }

    PathFinder finder() {
        return finder;
    }

    Ledger ledger() {
        return ledger;
    }

    Topology topology() {
        return finder.topology();
    }

    Optional<String> nodeAt(final @Nullable InetAddress address) {
        return address == null ? Optional.empty() : topology().nodeWithAddress(address).map(Node::name);
    }

    /**
     * Returns an ERO as text, with where it takes traffic unless it is broken, unknown, or ends at another node than
     * it should. Unlike the rest, this is for the PCE's thread alone.
     */
    Outcome trace(final InetAddress source, final @Nullable InetAddress destination, final Ero ero) {
        return outcomes.of(new Key(source, destination, ero));
    }

    private Outcome follow(final Key path) {
        final var given = forms.of(path.ero);
        final var segments = given.segments;
        final var route = nodeAt(path.source).filter(head -> !segments.isEmpty())
            .flatMap(head -> finder.trace(head, segments))
            .filter(found -> !found.destination().equals(found.source())
                && found.destination().equals(nodeAt(path.destination).orElse(found.destination())));
        return new Outcome(given.text, route, List.of(), List.of(), List.of(), true, Optional.empty(),
            Objection.NONE);
    }
}
