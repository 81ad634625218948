package org.leeway.pcep.pce.config;

/** The forms in which a router understands what the base protocol leaves open. */
public enum Dialect {
    /** Colour in the SR Policy association where it is offered, the binding SID in TLV 55. */
    STANDARD,
    /** Colour in a VENDOR-INFORMATION object, the binding SID in TLV 65505. */
    CISCO,
    /** As {@link #CISCO}, and within FRRouting's limits. */
    FRR
}
