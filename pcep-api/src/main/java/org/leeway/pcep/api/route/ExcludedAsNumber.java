package org.leeway.pcep.api.route;

import org.leeway.pcep.api.internal.Require;

/** An autonomous system to avoid (RFC 5521 section 2.1.1). */
public record ExcludedAsNumber(boolean desired, int asNumber) implements XroSubobject {
    public ExcludedAsNumber {
        Require.unsigned("asNumber", asNumber, 16);
    }
}
