package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import org.leeway.pcep.api.internal.Require;

/** Allows a demand to be split over several paths (RFC 5440 section 7.16). */
public record LoadBalancingObject(ObjectFlags flags, int maxLsps, float minBytesPerSecond) implements PcepObject {
    public static final int CLASS = 14;

    public LoadBalancingObject {
        requireNonNull(flags);
        Require.unsigned("maxLsps", maxLsps, 8);
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    @Override
    public LoadBalancingObject withFlags(final ObjectFlags newFlags) {
        return new LoadBalancingObject(newFlags, maxLsps, minBytesPerSecond);
    }
}
