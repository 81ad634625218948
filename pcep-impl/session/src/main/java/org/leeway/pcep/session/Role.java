package org.leeway.pcep.session;

/** The side of a session that a speaker takes. */
public enum Role {
    /** The Path Computation Element: it listens, and computes paths. */
    PCE,
    /** The Path Computation Client: it connects, and owns the LSPs. */
    PCC
}
