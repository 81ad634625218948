package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

/**
 * A bound on a metric, the metric to minimize, or the value that a path has (RFC 5440 section 7.8).
 *
 * @param flags the P and I flags
 * @param type what is measured
 * @param bound whether the value is a maximum
 * @param computed in a request, whether the path's value is wanted; in a report, that this is the path's value
 * @param value the bound or the path's value, which a peer may send negative or as NaN
 */
public record MetricObject(ObjectFlags flags, MetricType type, boolean bound, boolean computed, float value)
        implements PcepObject {
    public static final int CLASS = 6;

    public MetricObject {
        requireNonNull(flags);
        requireNonNull(type);
    }

    /** Returns a required bound. */
    public static MetricObject atMost(final MetricType type, final float max) {
        return new MetricObject(ObjectFlags.REQUIRED, type, true, false, max);
    }

    /** Returns the request to minimize a metric. */
    public static MetricObject minimize(final MetricType type) {
        return new MetricObject(ObjectFlags.REQUIRED, type, false, false, 0);
    }

    /** Returns the value that a path has. */
    public static MetricObject actual(final MetricType type, final float value) {
        return new MetricObject(ObjectFlags.NONE, type, false, true, value);
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    @Override
    public MetricObject withFlags(final ObjectFlags newFlags) {
        return new MetricObject(newFlags, type, bound, computed, value);
    }
}
