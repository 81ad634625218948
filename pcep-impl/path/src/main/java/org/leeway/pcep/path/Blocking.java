package org.leeway.pcep.path;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.path.Blocker;
import org.leeway.pcep.api.path.PathResult;

/** Explains why a member's required constraints cannot be met, given those of the others in its group. */
record Blocking(Group group, Member member, Terms required) {
    PathResult explain() {
        final var inquiry = new Inquiry(group);
        if (group.members.size() > 1 && !inquiry.search(required).ruledOut()) {
            return new PathResult.NoPath(othersDisjointness(), inquiry.isExact());
        }
        // Leave out each constraint in turn, for good if the rest still cannot hold. What stays is a minimal set.
        var terms = required;
        for (int i = member.criteria.size() - 1; i >= 0; i--) {
            final var criterion = member.criteria.get(i);
            if (terms.has(criterion) && inquiry.search(terms.without(criterion)).ruledOut()) {
                terms = terms.without(criterion);
            }
        }
        final var blockers = new ArrayList<Blocker>();
        for (var criterion : member.criteria) {
            if (terms.has(criterion)) {
                final long least = inquiry.least(terms.without(criterion), criterion).orElse(Gauge.UNKNOWN);
                // Any link passes a bandwidth of 0, even one that states none.
                blockers.add(new Blocker(criterion.requirement, criterion.report(least)
                    .or(() -> Optional.of(BigDecimal.ZERO).filter(zero -> criterion.gauge instanceof Shortfall))));
            }
        }
        return new PathResult.NoPath(blockers, inquiry.isExact());
    }

    /** The member could be placed, but not without breaking the disjointness that another requires. */
    private List<Blocker> othersDisjointness() {
        return group.members.stream().flatMap(other -> other.criteria.stream())
            .filter(criterion -> criterion.isDisjoint() && required.has(criterion)).limit(1)
            .map(criterion -> new Blocker(criterion.requirement, Optional.empty())).toList();
    }
}
