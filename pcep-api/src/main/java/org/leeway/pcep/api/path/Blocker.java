package org.leeway.pcep.api.path;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Optional;
import org.leeway.pcep.api.constraint.Requirement;

/**
 * A member of a set of required constraints that cannot hold together.
 *
 * @param requirement the requirement
 * @param feasibleAt the nearest value, in the terms of {@link Miss}, at which a path meets it and the set's other
 *     members; absent if there is none, as when every such path has a link that lacks the metric
 */
public record Blocker(Requirement requirement, Optional<BigDecimal> feasibleAt) {
    public Blocker {
        requireNonNull(requirement);
        requireNonNull(feasibleAt);
    }

    public BigDecimal requested() {
        return requirement.constraint().requested();
    }
}
