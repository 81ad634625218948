package org.leeway.pcep.api.route;

import static java.util.Objects.requireNonNull;

import java.net.Inet4Address;
import org.leeway.pcep.api.internal.Require;

/** An unnumbered link to avoid (RFC 5521 section 2.1.1). */
public record ExcludedInterface(boolean desired, Inet4Address routerId, long interfaceId, ExclusionAttribute attribute)
        implements XroSubobject {
    public ExcludedInterface {
        requireNonNull(routerId);
        Require.unsigned("interfaceId", interfaceId, 32);
        requireNonNull(attribute);
    }
}
