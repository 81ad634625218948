package org.leeway.pcep.api.object;

import java.util.List;
import org.leeway.pcep.api.CodePoint;
import org.leeway.pcep.api.internal.Require;

/** What a METRIC object measures (RFC 5440 section 7.8). */
public final class MetricType extends CodePoint {
    private static final List<String> NAMES = List.of("", "IGP metric", "TE metric", "hop count", "", "", "", "", "",
        "", "", "SID depth", "path delay", "path delay variation", "path loss");
    private static final List<MetricType> ALL = all(MetricType::new);

    public static final MetricType IGP = of(1);
    public static final MetricType TE = of(2);
    public static final MetricType HOP_COUNT = of(3);
    /** RFC 8664 section 4.5. */
    public static final MetricType SID_DEPTH = of(11);
    /** In microseconds (RFC 8233 section 3.1.1). */
    public static final MetricType DELAY = of(12);
    /** In microseconds (RFC 8233 section 3.1.2). */
    public static final MetricType DELAY_VARIATION = of(13);
    /** In percent (RFC 8233 section 3.1.3). */
    public static final MetricType LOSS = of(14);

    private MetricType(final int code) {
        super(code, NAMES, "metric type");
    }

    public static MetricType of(final int code) {
        return ALL.get(Require.unsigned("code", code, 8));
    }
}
