package org.leeway.pcep.api.path;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.constraint.Requirement;

/**
 * A requirement that a route does not meet.
 *
 * @param requirement the requirement
 * @param achieved the route's value in the constraint's unit; for affinity, exclude and disjoint the number of
 *     offending links, for include that of the nodes missed. It is absent if a link lacks the metric.
 * @param offending the names of those links or nodes, or of the links that lack the bandwidth or the metric
 */
public record Miss(Requirement requirement, Optional<BigDecimal> achieved, List<String> offending) {
    public Miss {
        requireNonNull(requirement);
        requireNonNull(achieved);
        offending = List.copyOf(offending);
    }

    public BigDecimal requested() {
        return requirement.constraint().requested();
    }
}
