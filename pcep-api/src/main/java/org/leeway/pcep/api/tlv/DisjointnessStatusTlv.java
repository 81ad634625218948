package org.leeway.pcep.api.tlv;

import static java.util.Objects.requireNonNull;

/** Which of the requested kinds of disjointness a computed path meets (RFC 8800 section 5.2). */
public record DisjointnessStatusTlv(Diversity diversity, boolean shortestPath) implements Tlv {
    public static final int TYPE = 47;

    public DisjointnessStatusTlv {
        requireNonNull(diversity);
    }

    @Override
    public int type() {
        return TYPE;
    }
}
