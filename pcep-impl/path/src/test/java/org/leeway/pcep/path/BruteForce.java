package org.leeway.pcep.path;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;

/** Chooses paths by the rules as written: it starts from every combination of candidates and strikes some out. */
final class BruteForce {
    private final Judge judge;
    private final List<Candidate> fixed;
    private final long[] demands;
    /** Each entry has one candidate for each member. */
    private List<List<Candidate>> pool = List.of(List.of());

    /** A requirement of the member with the given index. */
    record Wish(int member, Requirement requirement) {
    }

    BruteForce(final Judge judge, final List<List<Candidate>> candidates, final List<Candidate> fixed) {
        this.judge = judge;
        this.fixed = fixed;
        demands = new long[candidates.size()];
        for (var own : candidates) {
            pool = pool.stream().flatMap(entry -> own.stream().map(one -> Candidate.concat(entry, List.of(one))))
                .toList();
        }
    }

    /** Keeps the entries that meet all the wishes, and tells whether there are any. */
    boolean require(final List<Wish> wishes) {
        return !pool.isEmpty() && wishes.stream().allMatch(this::keep);
    }

    /** Keeps the entries that meet a wish, unless none does. */
    boolean keep(final Wish wish) {
        final var constraint = wish.requirement.constraint();
        final var asked = Judge.flip(constraint, constraint.requested());
        final var meeting = pool.stream()
            .filter(entry -> isPinned(wish, entry) && badness(wish, entry).compareTo(asked) <= 0).toList();
        if (!meeting.isEmpty()) {
            settle(wish, meeting, asked);
        }
        return !meeting.isEmpty();
    }

    /** Keeps the entries that miss a wish by least, and returns that. There is none if no entry is pinned for it. */
    Optional<BigDecimal> least(final Wish wish) {
        final var byBadness = new TreeMap<>(pool.stream().filter(entry -> isPinned(wish, entry))
            .collect(Collectors.groupingBy(entry -> badness(wish, entry))));
        return Optional.ofNullable(byBadness.firstEntry()).map(best -> {
            settle(wish, best.getValue(), best.getKey());
            return best.getKey();
        });
    }

    long leastCost(final ToLongFunction<List<Candidate>> cost) {
        return pool.stream().mapToLong(cost).min().orElseThrow();
    }

    boolean isPinned(final Wish wish, final List<Candidate> entry) {
        return switch (wish.requirement.kind()) {
            case DISJOINT -> entry.stream().allMatch(Candidate::isPinned);
            case BANDWIDTH -> wish.requirement.constraint().requested().signum() == 0
                || entry.get(wish.member).isPinned();
            default -> true;
        };
    }

    BigDecimal badness(final Wish wish, final List<Candidate> entry) {
        final var others = new ArrayList<Judge.Other>();
        fixed.forEach(candidate -> others.add(new Judge.Other(candidate, 0)));
        for (int i = 0; i < entry.size(); i++) {
            if (i != wish.member) {
                others.add(new Judge.Other(entry.get(i), demands[i]));
            }
        }
        return judge.badness(wish.requirement.constraint(), entry.get(wish.member), others);
    }

    private void settle(final Wish wish, final List<List<Candidate>> entries, final BigDecimal badness) {
        pool = entries;
        if (wish.requirement.kind() == ConstraintKind.BANDWIDTH && badness.signum() < 0) {
            demands[wish.member] = Math.max(demands[wish.member], -badness.longValueExact());
        }
    }
}
