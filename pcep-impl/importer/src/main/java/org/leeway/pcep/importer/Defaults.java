package org.leeway.pcep.importer;

import com.google.common.net.InetAddresses;
import java.net.InetAddress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The values that fill the gaps of a file.
 *
 * @param bandwidth of a link, in bit/s
 * @param igpMetric of a link
 * @param delay of a link whose length is unknown, in microseconds; null takes the median of the other links
 * @param firstRouterId where made-up router-ids start
 * @param firstNodeSid where made-up node SIDs start
 */
public record Defaults(long bandwidth, long igpMetric, @Nullable Long delay, InetAddress firstRouterId,
        int firstNodeSid) {
    /** The router-ids come from the range that RFC 2544 sets aside for tests. */
    public static final Defaults STANDARD =
        new Defaults(10_000_000_000L, 10, null, InetAddresses.forString("198.18.0.1"), 16_001);

    /**
     * Reads values as people type them, such as "10G" and "2ms". A null keeps the standard value.
     *
     * @throws ImportException if one is malformed or out of range
     */
    public static Defaults parse(@Nullable String bandwidth, @Nullable String igpMetric, @Nullable String delay,
            @Nullable String firstRouterId, @Nullable String firstNodeSid) throws ImportException {
        final var numbers = Numbers.typed(new Assumptions(), null);
        return new Defaults(
            bandwidth == null ? STANDARD.bandwidth
                : numbers.whole(Value.option("--bandwidth", bandwidth), Quantity.BANDWIDTH),
            igpMetric == null ? STANDARD.igpMetric
                : numbers.whole(Value.option("--igp-metric", igpMetric), Quantity.UINT32),
            delay == null ? null : Long.valueOf(numbers.whole(Value.option("--delay", delay), Quantity.TIME)),
            firstRouterId == null ? STANDARD.firstRouterId : Value.option("--first-router-id", firstRouterId).address(),
            firstNodeSid == null ? STANDARD.firstNodeSid
                : (int) numbers.whole(Value.option("--first-node-sid", firstNodeSid), Quantity.SID));
    }
}
