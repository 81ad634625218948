package org.leeway.pcep.pce.state;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.path.Signalling;

/**
 * An LSP as its router last reported it, measured against the topology.
 *
 * @param initiated this PCE created it
 * @param heldDown the router keeps it down for a failure that the request accepted
 * @param setupType empty for a type on which no path can be computed
 * @param constraints as requested, whatever was agreed; an XRO can give a required and an optional one of its kind
 * @param decisions the last few, oldest first
 */
public record LspState(int plspId, String name, OperationalStatus status, boolean delegated, boolean initiated,
        boolean heldDown, Optional<InetAddress> source, Optional<InetAddress> destination,
        Optional<Signalling> setupType, OptionalLong color, OptionalInt bindingSid, List<Requirement> constraints,
        Outcome outcome, List<Decision> decisions) {
}
