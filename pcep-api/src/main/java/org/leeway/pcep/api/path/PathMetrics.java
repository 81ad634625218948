package org.leeway.pcep.api.path;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.leeway.pcep.api.topology.Link;

/** What a route achieves, in the units of {@link Link}. A metric is absent if one of the links lacks it. */
public record PathMetrics(OptionalLong delay, OptionalLong delayVariation, OptionalDouble loss, OptionalLong teMetric,
        OptionalLong igpMetric, int hopCount) {
}
