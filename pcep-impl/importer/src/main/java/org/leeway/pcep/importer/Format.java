package org.leeway.pcep.importer;

import java.util.Locale;

/** The kinds of topology file. */
public enum Format {
    /** FRRouting's TE database, from OSPF or IS-IS. */
    FRR,
    /** GraphML, as the Internet Topology Zoo writes it. */
    GRAPHML,
    /** Node-link JSON, as NetworkX and TopoHub write it. */
    NODE_LINK,
    /** A table with a row for each link. */
    CSV,
    /** The leeway-ted module in RFC 7951 JSON. */
    LEEWAY_TED;

    /** The name as a user types it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
