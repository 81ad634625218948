package org.leeway.pcep.pce.internal.wire;

import java.math.BigInteger;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.Xro;
import org.leeway.pcep.api.route.ExcludedInterface;
import org.leeway.pcep.api.route.ExcludedPrefix;
import org.leeway.pcep.api.route.ExcludedSrlg;
import org.leeway.pcep.api.route.ExclusionAttribute;
import org.leeway.pcep.api.route.XroSubobject;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;

/** The XRO (RFC 5521 section 2.1) to names in a topology, and back. */
final class Exclusions {
    private final Set<String> nodes = new HashSet<>();
    private final Set<String> links = new HashSet<>();
    private final Set<Long> srlgs = new HashSet<>();
    private final Topology topology;

    private Exclusions(final Topology topology) {
        this.topology = topology;
    }

    /** Returns the mandatory or the desired part of an XRO, if it has one. */
    static Optional<Constraint> read(final Xro xro, final boolean desired, final Topology topology) {
        final var part = xro.subobjects().stream().filter(subobject -> subobject.desired() == desired).toList();
        if (part.isEmpty()) {
            return Optional.empty();
        }
        final var found = new Exclusions(topology);
        part.forEach(found::add);
        return Optional.of(new Constraint.Exclude(found.nodes, found.links, found.srlgs));
    }

    /** Returns an XRO with those of the exclusions that have an address. */
    static Optional<PcepObject> write(final Constraint.Exclude exclude, final Topology topology) {
        final var subobjects = new ArrayList<XroSubobject>();
        exclude.nodes().stream().sorted().forEach(name -> topology.node(name).flatMap(Node::routerId)
            .ifPresent(address -> subobjects.add(ExcludedPrefix.of(address, ExclusionAttribute.NODE))));
        exclude.links().stream().sorted().forEach(name -> topology.link(name).flatMap(Link::localAddress)
            .ifPresent(address -> subobjects.add(ExcludedPrefix.of(address, ExclusionAttribute.INTERFACE))));
        exclude.srlgs().stream().sorted().forEach(srlg -> subobjects.add(new ExcludedSrlg(false, srlg)));
        return subobjects.isEmpty() ? Optional.empty() : Optional.of(Xro.of(subobjects));
    }

    private void add(final XroSubobject subobject) {
        if (subobject instanceof ExcludedSrlg srlg) {
            srlgs.add(srlg.srlg());
        } else if (subobject instanceof ExcludedPrefix prefix) {
            addresses(prefix).forEach(address -> add(address, prefix.attribute()));
        } else if (subobject instanceof ExcludedInterface unnumbered) {
            // The topology has no interface ids, so the whole router is avoided: more than asked, never less.
            add(unnumbered.routerId(), ExclusionAttribute.NODE);
        }
    }

    private void add(final InetAddress address, final ExclusionAttribute attribute) {
        final var onAddress = topology.linksWithAddress(address);
        if (attribute == ExclusionAttribute.NODE || onAddress.isEmpty()) {
            topology.nodeWithAddress(address).ifPresent(node -> nodes.add(node.name()));
        } else if (attribute == ExclusionAttribute.SRLG) {
            onAddress.forEach(link -> srlgs.addAll(link.srlgs()));
        } else {
            onAddress.forEach(link -> links.add(link.name()));
        }
    }

    private Stream<InetAddress> addresses(final ExcludedPrefix prefix) {
        final var bytes = prefix.address().getAddress();
        final int hostBits = bytes.length * Byte.SIZE - prefix.prefixLength();
        if (hostBits <= 0) {
            return Stream.of(prefix.address());
        }
        final var network = new BigInteger(1, bytes).shiftRight(hostBits);
        return Stream.concat(topology.nodes().stream().map(Node::routerId),
                topology.links().stream().flatMap(link -> Stream.of(link.localAddress(), link.remoteAddress())))
            .flatMap(Optional::stream)
            .filter(address -> address.getClass() == prefix.address().getClass()
                && new BigInteger(1, address.getAddress()).shiftRight(hostBits).equals(network));
    }
}
