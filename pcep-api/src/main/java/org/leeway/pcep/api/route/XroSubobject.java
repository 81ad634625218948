package org.leeway.pcep.api.route;

/** A resource that a path is to avoid (RFC 5521 section 2.1.1). Later releases may add kinds. */
public sealed interface XroSubobject permits ExcludedAsNumber, ExcludedInterface, ExcludedPrefix, ExcludedSrlg,
        UnknownSubobject {
    /** Whether avoiding the resource is only desired, as opposed to mandatory. */
    boolean desired();
}
