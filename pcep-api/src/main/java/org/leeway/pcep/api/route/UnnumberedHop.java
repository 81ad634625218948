package org.leeway.pcep.api.route;

import static java.util.Objects.requireNonNull;

import java.net.Inet4Address;
import org.leeway.pcep.api.internal.Require;

/** A hop over an unnumbered link (RFC 3477 section 4). */
public record UnnumberedHop(boolean loose, Inet4Address routerId, long interfaceId) implements EroSubobject {
    public UnnumberedHop {
        requireNonNull(routerId);
        Require.unsigned("interfaceId", interfaceId, 32);
    }
}
