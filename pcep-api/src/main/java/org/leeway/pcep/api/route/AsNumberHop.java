package org.leeway.pcep.api.route;

import org.leeway.pcep.api.internal.Require;

/** A hop through an autonomous system (RFC 3209 section 4.3.3.4). */
public record AsNumberHop(boolean loose, int asNumber) implements EroSubobject {
    public AsNumberHop {
        Require.unsigned("asNumber", asNumber, 16);
    }
}
