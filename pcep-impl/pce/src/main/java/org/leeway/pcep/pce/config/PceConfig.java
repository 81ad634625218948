package org.leeway.pcep.pce.config;

import java.net.InetAddress;
import java.util.Map;
import java.util.Optional;

/** The PCE's settings, apart from those of its sessions. */
public record PceConfig(ConstraintPolicy policy, PceTimers timers, Map<InetAddress, PeerConfig> peers) {
    public static final PceConfig DEFAULT = new PceConfig(ConstraintPolicy.SILENT, PceTimers.DEFAULT, Map.of());

    public PceConfig {
        peers = Map.copyOf(peers);
    }

    /** Returns the settings in force for a router: its own, completed by the global ones. */
    public PeerConfig peer(final InetAddress address) {
        final var own = peers.get(address);
        return own == null ? new PeerConfig(policy, Optional.empty())
            : new PeerConfig(own.policy().over(policy), own.dialect());
    }
}
