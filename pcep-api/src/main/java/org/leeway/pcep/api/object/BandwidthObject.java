package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

/** The bandwidth that is requested for an LSP, or that an existing one has (RFC 5440 section 7.7). */
public record BandwidthObject(ObjectFlags flags, boolean existing, float bytesPerSecond) implements PcepObject {
    public static final int CLASS = 5;

    public BandwidthObject {
        requireNonNull(flags);
    }

    /** Returns a required bandwidth. */
    public static BandwidthObject requested(final float bytesPerSecond) {
        return new BandwidthObject(ObjectFlags.REQUIRED, false, bytesPerSecond);
    }

    /** Returns the bandwidth that an LSP has now. */
    public static BandwidthObject actual(final float bytesPerSecond) {
        return new BandwidthObject(ObjectFlags.NONE, true, bytesPerSecond);
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    @Override
    public int objectType() {
        return existing ? 2 : 1;
    }

    @Override
    public BandwidthObject withFlags(final ObjectFlags newFlags) {
        return new BandwidthObject(newFlags, existing, bytesPerSecond);
    }
}
