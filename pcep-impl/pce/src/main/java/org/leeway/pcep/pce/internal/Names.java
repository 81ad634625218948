package org.leeway.pcep.pce.internal;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.pce.request.InvalidRequestException;
import org.leeway.pcep.pce.request.RequestedConstraint;

/** Finds what callers name in the topology. A node goes by its name or its router-id. */
final class Names {
    private Names() {
    }

    /** Returns a constraint with its nodes by name. What the topology lacks stays as it was given. */
    static Constraint resolve(final Constraint constraint, final Topology topology) {
        final UnaryOperator<String> name = given -> node(given, topology).map(Node::name).orElse(given);
        if (constraint instanceof Constraint.Exclude exclude) {
            return new Constraint.Exclude(exclude.nodes().stream().map(name).collect(Collectors.toSet()),
                exclude.links(), exclude.srlgs());
        }
        return constraint instanceof Constraint.Include include
            ? new Constraint.Include(include.nodes().stream().map(name).toList()) : constraint;
    }

    /** Refuses a name that the topology lacks, since a misspelt exclusion would silently exclude nothing. */
    static void require(final List<RequestedConstraint> constraints, final Topology topology) {
        for (var given : constraints) {
            if (given.constraint() instanceof Constraint.Exclude exclude) {
                requireNodes("constraints/exclude/node", exclude.nodes(), topology);
                requireLinks("constraints/exclude/link", exclude.links(), topology);
            } else if (given.constraint() instanceof Constraint.Include include) {
                requireNodes("constraints/include/node", include.nodes(), topology);
            }
        }
    }

    static Set<String> requireNodes(final String leaf, final Collection<String> names, final Topology topology) {
        return names.stream()
            .map(name -> node(name, topology).orElseThrow(() -> missing(leaf, "node '" + name + "'")).name())
            .collect(Collectors.toSet());
    }

    static void requireLinks(final String leaf, final Collection<String> names, final Topology topology) {
        for (var name : names) {
            if (topology.link(name).isEmpty()) {
                throw missing(leaf, "link '" + name + "'");
            }
        }
    }

    /** Returns the names of the nodes at the two ends of a path. */
    static Ends requireEnds(final InetAddress source, final InetAddress destination, final Topology topology) {
        final var ends = new Ends(requireEnd("source", source, topology),
            requireEnd("destination", destination, topology));
        if (ends.source.equals(ends.destination)) {
            throw new InvalidRequestException("destination", "is the same node as the source");
        }
        return ends;
    }

    /** The names of two different nodes. */
    record Ends(String source, String destination) {
    }

    private static String requireEnd(final String leaf, final InetAddress address, final Topology topology) {
        return topology.nodeWithAddress(address)
            .orElseThrow(() -> missing(leaf, "node with the router-id " + NetUtil.toAddressString(address))).name();
    }

    private static Optional<Node> node(final String name, final Topology topology) {
        return topology.node(name).or(() -> Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(name))
            .flatMap(topology::nodeWithRouterId));
    }

    private static InvalidRequestException missing(final String leaf, final String what) {
        return new InvalidRequestException(leaf, "the topology has no " + Printable.of(what));
    }
}
