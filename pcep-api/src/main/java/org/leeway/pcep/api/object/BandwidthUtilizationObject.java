package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import org.leeway.pcep.api.internal.Require;

/** A limit on the utilization of every link of a path (RFC 8233 section 3.2.3). */
public record BandwidthUtilizationObject(ObjectFlags flags, int type, float percent) implements PcepObject {
    public static final int CLASS = 35;
    public static final int LINK_UTILIZATION = 1;
    public static final int LINK_RESERVED_UTILIZATION = 2;

    public BandwidthUtilizationObject {
        requireNonNull(flags);
        Require.unsigned("type", type, 8);
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    @Override
    public BandwidthUtilizationObject withFlags(final ObjectFlags newFlags) {
        return new BandwidthUtilizationObject(newFlags, type, percent);
    }
}
