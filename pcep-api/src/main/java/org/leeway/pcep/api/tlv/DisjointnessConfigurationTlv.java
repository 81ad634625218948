package org.leeway.pcep.api.tlv;

import static java.util.Objects.requireNonNull;

/**
 * How the LSPs of a disjoint group must differ (RFC 8800 section 5.2).
 *
 * @param diversity what the paths must not share
 * @param shortestPath whether this LSP is placed first, as if it were alone
 * @param strict whether no path is better than a path that is not disjoint
 */
public record DisjointnessConfigurationTlv(Diversity diversity, boolean shortestPath, boolean strict) implements Tlv {
    public static final int TYPE = 46;

    public DisjointnessConfigurationTlv {
        requireNonNull(diversity);
    }

    @Override
    public int type() {
        return TYPE;
    }
}
