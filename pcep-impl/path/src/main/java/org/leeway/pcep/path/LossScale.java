package org.leeway.pcep.path;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.leeway.pcep.api.constraint.Constraint;

/**
 * Loss as a weight. The shares that get through multiply along a path, so their negative logarithms add. They are kept
 * as whole multiples of 10^-12, which makes a sum the same in any order.
 */
final class LossScale {
    private static final double UNITS = 1e12;
    /** Stands for the infinite logarithm of a total loss; it rounds to 100 percent. */
    private static final double MAX_LOGARITHM = 30;
    /** All packets, in millionths of a percent. */
    private static final long ALL = 100_000_000;
    /** A little less, so that an exact half rounds up whichever way the weights were rounded. */
    private static final double HALF = 0.499;

    private LossScale() {
    }

    static long weight(final OptionalDouble percent) {
        return percent.isEmpty() ? Gauge.UNKNOWN : weightOfShare(percent.orElseThrow() / 100);
    }

    /** Returns the greatest weight that rounds to the given percentage. */
    static long limit(final BigDecimal percent) {
        return limitOfMillionths(percent.movePointRight(Constraint.Loss.SCALE).longValueExact());
    }

    /** Returns the least percentage whose limit a weight meets. */
    static BigDecimal percent(final long weight) {
        final long floor = (long) (-StrictMath.expm1(-weight / UNITS) * ALL);
        return BigDecimal.valueOf(limitOfMillionths(floor) < weight ? floor + 1 : floor, Constraint.Loss.SCALE);
    }

    private static long limitOfMillionths(final long millionths) {
        return millionths >= ALL ? Gauge.UNKNOWN - 1 : weightOfShare((millionths + HALF) / ALL);
    }

    private static long weightOfShare(final double share) {
        return Math.round(Math.min(MAX_LOGARITHM, -StrictMath.log1p(-share)) * UNITS);
    }
}
