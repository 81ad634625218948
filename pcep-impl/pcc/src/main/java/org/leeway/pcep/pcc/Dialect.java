package org.leeway.pcep.pcc;

/** The forms in which a PCC reports color and binding label. It understands both forms either way. */
public enum Dialect {
    /** The SR Policy association where the PCE offers it (RFC 9862), and the TE-PATH-BINDING TLV (RFC 9604). */
    STANDARD,
    /** A VENDOR-INFORMATION object and TLV 65505, as Cisco and FRRouting use them. */
    VENDOR
}
