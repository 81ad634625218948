package org.leeway.pcep.api.route;

import org.leeway.pcep.api.internal.Require;

/** A shared risk link group to avoid (RFC 5521 section 2.1.1). */
public record ExcludedSrlg(boolean desired, long srlg) implements XroSubobject {
    public ExcludedSrlg {
        Require.unsigned("srlg", srlg, 32);
    }
}
