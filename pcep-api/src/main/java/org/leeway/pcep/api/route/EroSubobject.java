package org.leeway.pcep.api.route;

/** A hop of an explicit route or an include route (RFC 3209 section 4.3.3). Later releases may add kinds. */
public sealed interface EroSubobject permits AsNumberHop, PrefixHop, SrHop, UnknownSubobject, UnnumberedHop {
    /** Whether other nodes may lie between the previous hop and this one. */
    boolean loose();
}
