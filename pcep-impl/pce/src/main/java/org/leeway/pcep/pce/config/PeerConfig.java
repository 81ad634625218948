package org.leeway.pcep.pce.config;

import java.util.Optional;

/** Settings for one router. An empty dialect is worked out from its Open. */
public record PeerConfig(ConstraintPolicy policy, Optional<Dialect> dialect) {
}
