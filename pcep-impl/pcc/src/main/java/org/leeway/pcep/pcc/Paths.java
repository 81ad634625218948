package org.leeway.pcep.pcc;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Optional;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.Rro;
import org.leeway.pcep.api.route.Nai;
import org.leeway.pcep.api.route.PrefixHop;
import org.leeway.pcep.api.route.RecordedAddress;
import org.leeway.pcep.api.route.RecordedInterface;
import org.leeway.pcep.api.route.RroSubobject;
import org.leeway.pcep.api.route.SrHop;
import org.leeway.pcep.api.route.UnknownSubobject;
import org.leeway.pcep.api.route.UnnumberedHop;
import org.leeway.pcep.api.tlv.PathSetupType;

/** What a PCC reads from an explicit route. */
final class Paths {
    private Paths() {
    }

    /** Tells whether a path is short enough, and every hop is of a kind that the setup type can use. */
    static boolean suits(Ero path, PathSetupType setupType) {
        return path.subobjects().size() <= Lsp.MAX_HOPS && path.subobjects().stream().allMatch(hop ->
            !(hop instanceof UnknownSubobject) && hop instanceof SrHop == (setupType == PathSetupType.SR_MPLS));
    }

    /** Returns the address at which a path ends, if its last hop has one. */
    static Optional<InetAddress> end(Ero path) {
        if (path.isEmpty()) {
            return Optional.empty();
        }
        var last = path.subobjects().get(path.subobjects().size() - 1);
        if (last instanceof SrHop segment && segment.nai() instanceof Nai.Node node) {
            return Optional.of(node.address());
        }
        return last instanceof PrefixHop hop ? Optional.of(hop.address()) : Optional.empty();
    }

    /** Returns the route that an LSP on this path records. */
    static Rro recorded(Ero path) {
        var hops = new ArrayList<RroSubobject>(path.subobjects().size());
        for (var hop : path.subobjects()) {
            if (hop instanceof SrHop segment) {
                hops.add(segment.loose() ? segment.withLoose(false) : segment);
            } else if (hop instanceof PrefixHop prefix) {
                hops.add(RecordedAddress.of(prefix.address()));
            } else if (hop instanceof UnnumberedHop link) {
                hops.add(new RecordedInterface(link.routerId(), link.interfaceId(), 0));
            }
        }
        return Rro.of(hops);
    }
}
