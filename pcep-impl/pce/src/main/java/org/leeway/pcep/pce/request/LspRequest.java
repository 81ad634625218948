package org.leeway.pcep.pce.request;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.leeway.pcep.api.path.Objective;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.tlv.DownCause;

/**
 * A request for an LSP, as the caller gave it: what was left out is empty, so that an update can leave it as it is.
 *
 * @param explicitPath replaces computation, unless it is empty
 */
public record LspRequest(LspKey key, Optional<InetAddress> source, Optional<InetAddress> destination,
        Optional<Signalling> setupType, Optional<Objective> objective, List<RequestedConstraint> constraints,
        OptionalLong color, OptionalInt bindingSid, List<ExplicitHop> explicitPath, Set<DownCause> acceptDown) {
    public LspRequest {
        constraints = List.copyOf(constraints);
        explicitPath = List.copyOf(explicitPath);
        acceptDown = Set.copyOf(acceptDown);
    }

    LspRequest withDefaults() {
        return new LspRequest(key, Optional.of(sourceOrDefault()), destination, Optional.of(setupTypeOrDefault()),
            objective.or(() -> Optional.of(Objective.TE_METRIC)), constraints, color, bindingSid, explicitPath,
                acceptDown);
    }

    public InetAddress sourceOrDefault() {
        return source.orElse(key.pcc());
    }

    public Signalling setupTypeOrDefault() {
        return setupType.orElse(Signalling.SR_MPLS);
    }
}
