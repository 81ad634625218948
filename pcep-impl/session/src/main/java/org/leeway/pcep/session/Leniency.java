package org.leeway.pcep.session;

/** A fault in a peer's Open to let pass, because real implementations have it. */
public enum Leniency {
    /** A PATH-SETUP-TYPE-CAPABILITY TLV whose length counts its padding; otherwise error 10/11 (RFC 8408 3). */
    PADDED_PATH_SETUP_TYPES,
    /** SR-MPLS without its SR-PCE-CAPABILITY sub-TLV, read as no MSD; otherwise error 10/12 (RFC 8664 5.1). */
    MISSING_SR_CAPABILITY
}
