package org.leeway.pcep.mdsal.model;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import org.leeway.pcep.pce.config.PceConfig;
import org.leeway.pcep.session.Admission;
import org.leeway.pcep.session.SessionConfig;

/**
 * What the {@code pcep} container says, with the defaults filled in.
 *
 * @param sessions for a router that has no entry in {@code peers}
 * @param faults why peers are barred
 */
public record Settings(InetSocketAddress listen, PceConfig pce, SessionConfig sessions,
        Map<InetAddress, SessionConfig> peers, Admission admission, List<String> faults) {
    public Settings {
        peers = Map.copyOf(peers);
        faults = List.copyOf(faults);
    }

    public SessionConfig session(final InetAddress peer) {
        return peers.getOrDefault(peer, sessions);
    }
}
