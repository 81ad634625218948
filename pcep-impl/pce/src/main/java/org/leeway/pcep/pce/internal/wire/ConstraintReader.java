package org.leeway.pcep.pce.internal.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.ConstraintKinds;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.Iro;
import org.leeway.pcep.api.object.LspaObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.Xro;
import org.leeway.pcep.api.path.Segment;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;

/** Reads the constraints in a router's objects. Addresses mean what the topology says that they mean. */
public final class ConstraintReader {
    private static final long MAX_BOUND = 0xFFFF_FFFFL;
    private static final long MAX_DEPTH = 255;

    /** A constraint, which its object may itself call only desired, whatever its P flag says. */
    public record Reading(Constraint constraint, boolean desired) {
    }

    private ConstraintReader() {
    }

    /** Returns what an object asks for: nothing if it is empty or no constraint, and two readings for a mixed XRO. */
    public static List<Reading> read(final PcepObject object, final Topology topology) {
        final var kind = ConstraintKinds.of(object).orElse(null);
        if (kind == null) {
            return List.of();
        } else if (object instanceof MetricObject metric) {
            return one(bound(kind, metric.value()));
        } else if (object instanceof BandwidthObject bandwidth) {
            final long bits = bitsPerSecond(bandwidth);
            return bits > 0 ? one(new Constraint.Bandwidth(bits)) : List.of();
        } else if (object instanceof LspaObject lspa) {
            return (lspa.excludeAny() | lspa.includeAny() | lspa.includeAll()) == 0 ? List.of()
                : one(new Constraint.Affinity(Integer.toUnsignedLong(lspa.excludeAny()),
                    Integer.toUnsignedLong(lspa.includeAny()), Integer.toUnsignedLong(lspa.includeAll())));
        } else if (object instanceof Xro xro) {
            return Stream.of(false, true).flatMap(desired ->
                Exclusions.read(xro, desired, topology).map(exclude -> new Reading(exclude, desired)).stream())
                    .toList();
        } else if (object instanceof Iro iro) {
            return iro.subobjects().isEmpty() ? List.of() : one(include(iro, topology));
        }
        return object instanceof AssociationObject association ? Disjointness.read(association).stream().toList()
            : List.of();
    }

    /** Returns a BANDWIDTH object's value in bit/s; what is not a positive number asks for nothing. */
    private static long bitsPerSecond(final BandwidthObject bandwidth) {
        // By way of its shortest decimal form, so that 1.25e9 bytes is 10 Gbit/s and not a hair more.
        final float bytes = bandwidth.bytesPerSecond();
        return bytes > 0 ? Math.round(Double.parseDouble(Float.toString(bytes)) * Byte.SIZE) : 0;
    }

    private static List<Reading> one(final Constraint constraint) {
        return List.of(new Reading(constraint, false));
    }

    private static Constraint bound(final ConstraintKind kind, final float value) {
        final double max = value > 0 ? value : 0;
        return kind == ConstraintKind.LOSS ? new Constraint.Loss(Math.min(max, 100))
            : new Constraint.Bound(kind, Math.min((long) max, kind == ConstraintKind.MSD ? MAX_DEPTH : MAX_BOUND));
    }

    /** A hop that names no node becomes a name that no node has, so that it blocks and is not passed over. */
    private static Constraint include(final Iro iro, final Topology topology) {
        final var nodes = new ArrayList<String>();
        for (var hop : iro.subobjects()) {
            final var single = Ero.of(List.of(hop));
            final var name = Hops.segments(single).stream().findFirst()
                .flatMap(segment -> segment instanceof Segment.Hop next ? topology.nodeWithAddress(next.address())
                    : topology.nodeWithSid(((Segment.Sid) segment).label()))
                .map(Node::name).orElseGet(() -> Hops.text(single));
            if (nodes.isEmpty() || !nodes.get(nodes.size() - 1).equals(name)) {
                nodes.add(name);
            }
        }
        return new Constraint.Include(nodes.size() > Constraint.Include.MAX_NODES ? List.of("?") : nodes);
    }
}
