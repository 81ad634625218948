package org.leeway.pcep.api.object;

/** The state of an LSP, in the order of the values on the wire (RFC 8231 section 7.3). */
public enum OperationalStatus {
    DOWN,
    UP,
    /** Up and carrying traffic. */
    ACTIVE,
    GOING_DOWN,
    GOING_UP,
    /** Any of the values that have no meaning yet. */
    RESERVED
}
