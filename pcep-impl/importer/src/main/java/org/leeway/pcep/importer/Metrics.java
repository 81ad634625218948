package org.leeway.pcep.importer;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/** Fills in the metrics and bandwidths that a file lacks. */
final class Metrics {
    /** Light in fibre covers 200,000 km a second. */
    private static final double MICROSECONDS_PER_KM = 5;
    private static final double EARTH_RADIUS_KM = 6371;

    private Metrics() {
    }

    static void complete(Draft draft, Defaults defaults) {
        for (var link : draft.links()) {
            if (!link.has(Field.BANDWIDTH)) {
                link.put(Field.BANDWIDTH, defaults.bandwidth());
                draft.assumptions.count("link", "without a bandwidth: "
                    + BigDecimal.valueOf(defaults.bandwidth(), 9).stripTrailingZeros().toPlainString()
                    + " Gbit/s (--bandwidth)");
            }
            if (!link.has(Field.IGP_METRIC)) {
                link.put(Field.IGP_METRIC, defaults.igpMetric());
                draft.assumptions.count("link", "without an IGP metric: " + defaults.igpMetric() + " (--igp-metric)");
            }
        }
        completeTeMetrics(draft);
        delaysFromDistance(draft);
        remainingDelays(draft, defaults);
    }

    /** Routers do the same (RFC 5305 section 3.7), so this holds for a real network too. */
    static void completeTeMetrics(Draft draft) {
        for (var link : draft.links()) {
            final var igpMetric = link.numbers.get(Field.IGP_METRIC);
            if (igpMetric != null && link.numbers.putIfAbsent(Field.TE_METRIC, igpMetric) == null) {
                draft.assumptions.count("link", "without a TE metric: the IGP metric");
            }
        }
    }

    private static void delaysFromDistance(Draft draft) {
        for (var link : draft.links()) {
            if (!link.has(Field.DELAY)) {
                final var length = link.numbers.get(Field.LENGTH);
                (length == null ? greatCircle(link.from, link.to) : OptionalDouble.of(length.doubleValue()))
                    .ifPresent(km -> {
                        link.put(Field.DELAY, Math.round(km * MICROSECONDS_PER_KM));
                        draft.assumptions.count("link", "without a delay: 5 us for each km "
                            + (length == null ? "of great circle between the ends" : "of the stated length"));
                    });
            }
        }
    }

    private static void remainingDelays(Draft draft, Defaults defaults) {
        final long[] known = draft.links().stream().flatMapToLong(link -> link.whole(Field.DELAY).stream()).sorted()
            .toArray();
        final var chosen = defaults.delay();
        if (chosen == null && known.length == 0) {
            return;
        }
        final long delay = chosen == null ? known[known.length / 2] : chosen;
        for (var link : draft.links()) {
            if (!link.has(Field.DELAY)) {
                link.put(Field.DELAY, delay);
                draft.assumptions.count("link", "without a delay or a distance: " + delay + " us"
                    + (chosen == null ? ", the median of the others" : "") + " (--delay)");
            }
        }
    }

    /** The haversine formula, in km. StrictMath gives every machine the same delays. */
    private static OptionalDouble greatCircle(DraftNode from, DraftNode to) {
        final double fromLatitude = radians(from, Field.LATITUDE);
        final double toLatitude = radians(to, Field.LATITUDE);
        final double north = StrictMath.sin((toLatitude - fromLatitude) / 2);
        final double east = StrictMath.sin((radians(to, Field.LONGITUDE) - radians(from, Field.LONGITUDE)) / 2);
        final double haversine =
            north * north + StrictMath.cos(fromLatitude) * StrictMath.cos(toLatitude) * east * east;
        return Double.isNaN(haversine) ? OptionalDouble.empty()
            : OptionalDouble.of(2 * EARTH_RADIUS_KM * StrictMath.asin(Math.sqrt(Math.min(1, haversine))));
    }

    private static double radians(DraftNode node, Field coordinate) {
        return Math.toRadians(node.real(coordinate).orElse(Double.NaN));
    }
}
