package org.leeway.pcep.path;

/** A gauge whose value is made of the weights of the links: their sum or, for a bottleneck, the greatest. */
interface Measure extends Gauge {
    long weight(int link);

    default boolean isBottleneck() {
        return false;
    }

    @Override
    default long valueOf(final Plan plan) {
        long value = 0;
        for (var leg : plan.legs()) {
            value = join(isBottleneck(), value, leg.worst(this));
        }
        return value;
    }

    /** Returns the value of a single branch. */
    default long along(final int[] links) {
        final boolean bottleneck = isBottleneck();
        long value = 0;
        for (int link : links) {
            value = join(bottleneck, value, weight(link));
        }
        return value;
    }

    /** Returns the value of two parts of a path together. */
    static long join(final boolean bottleneck, final long first, final long second) {
        if (bottleneck) {
            return Math.max(first, second);
        }
        return first > UNKNOWN - second ? UNKNOWN : first + second;
    }
}
