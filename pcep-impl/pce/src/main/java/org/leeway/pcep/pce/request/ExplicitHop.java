package org.leeway.pcep.pce.request;

import java.net.InetAddress;

/** A hop of a path that a caller dictates. */
public sealed interface ExplicitHop {
    /** A segment of an SR-MPLS path. */
    record Label(int value) implements ExplicitHop {
    }

    /** A strict hop of an RSVP-TE path. */
    record Address(InetAddress value) implements ExplicitHop {
    }
}
