package org.leeway.pcep.api.path;

/** The path setup types (RFC 8408) for which a path can be computed. */
public enum Signalling {
    RSVP_TE, SR_MPLS
}
