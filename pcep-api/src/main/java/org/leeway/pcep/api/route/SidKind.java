package org.leeway.pcep.api.route;

/** The form of the SID in a segment (RFC 8664 section 4.3.1). */
public enum SidKind {
    /** There is none: the PCC finds it from the node or adjacency identifier. */
    ABSENT,
    /** An offset into a label space. */
    INDEX,
    /** An MPLS label. */
    LABEL,
    /** A whole label stack entry, with traffic class, bottom-of-stack bit and TTL. */
    LABEL_STACK_ENTRY
}
