package org.leeway.pcep.api.route;

/** What an excluded address stands for, in the order of the values on the wire (RFC 5521 section 2.1.1). */
public enum ExclusionAttribute {
    /** The interfaces with that address. */
    INTERFACE,
    /** The nodes with that address. */
    NODE,
    /** Everything that shares a risk group with the resource. */
    SRLG
}
