package org.leeway.pcep.pcc.emulator;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.route.EroSubobject;
import org.leeway.pcep.api.route.Nai;
import org.leeway.pcep.api.route.PrefixHop;
import org.leeway.pcep.api.route.SidKind;
import org.leeway.pcep.api.route.SrHop;
import org.leeway.pcep.api.route.UnnumberedHop;

/** The hops that a router can reach: all but some, or only some. */
final class Reachability {
    /** The segment routing global block, for a SID that is given as an index. */
    private static final int SRGB_BASE = 16_000;
    private static final int SRGB_SIZE = 8_000;

    private final Set<Hop> exceptions = new LinkedHashSet<>();
    private boolean byDefault = true;

    void setAll(boolean reachable) {
        byDefault = reachable;
        exceptions.clear();
    }

    void set(Hop hop, boolean reachable) {
        if (reachable == byDefault) {
            exceptions.remove(hop);
        } else {
            exceptions.add(hop);
        }
    }

    /** Returns the error for the first hop of a path that does not resolve (RFC 8664 section 5.2.2.1). */
    Optional<PcepError> resolve(Ero path) {
        for (var hop : path.subobjects()) {
            var error = hop instanceof SrHop segment ? resolveSegment(segment)
                : unless(address(hop).map(this::reaches).orElse(true), PcepError.INSTANTIATION_SIGNALING_ERROR);
            if (error.isPresent()) {
                return error;
            }
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        var listed = exceptions.stream().map(Hop::toString).collect(Collectors.joining(", "));
        if (exceptions.isEmpty()) {
            return byDefault ? "all" : "none";
        }
        return (byDefault ? "all but " : "only ") + listed;
    }

    private Optional<PcepError> resolveSegment(SrHop segment) {
        if (segment.sidKind() == SidKind.ABSENT) {
            return unless(reaches(farEnd(requireNonNull(segment.nai()))), PcepError.NAI_UNRESOLVED);
        }
        if (segment.sidKind() == SidKind.INDEX && segment.sid() >= SRGB_SIZE) {
            return Optional.of(PcepError.SID_INDEX_EXCEEDS_SRGB);
        }
        var label = new Hop.Label(segment.label().orElse(SRGB_BASE + (int) segment.sid()));
        return unless(exceptions.contains(label) != byDefault, PcepError.UNKNOWN_SID);
    }

    private boolean reaches(InetAddress address) {
        return exceptions.contains(new Hop.Address(address)) != byDefault;
    }

    private static Optional<PcepError> unless(boolean reached, PcepError error) {
        return reached ? Optional.empty() : Optional.of(error);
    }

    private static Optional<InetAddress> address(EroSubobject hop) {
        if (hop instanceof UnnumberedHop link) {
            return Optional.of(link.routerId());
        }
        return hop instanceof PrefixHop prefix ? Optional.of(prefix.address()) : Optional.empty();
    }

    private static InetAddress farEnd(Nai nai) {
        if (nai instanceof Nai.Node node) {
            return node.address();
        }
        return nai instanceof Nai.Adjacency link ? link.remote() : ((Nai.UnnumberedAdjacency) nai).remoteNode();
    }
}
