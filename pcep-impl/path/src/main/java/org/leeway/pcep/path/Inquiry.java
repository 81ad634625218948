package org.leeway.pcep.path;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A series of questions about one group. It keeps the last placement found, which answers some questions without a
 * search and stands in where the budget runs out.
 */
final class Inquiry {
    final Group group;

    private final Set<Terms> impossible = new HashSet<>();
    private Optional<Map<Member, Plan>> witness = Optional.empty();
    private boolean exact = true;

    Inquiry(final Group group) {
        this.group = group;
    }

    /** Tells whether every answer so far is certain. */
    boolean isExact() {
        return exact;
    }

    /** Notes terms that are already known to leave no placement. */
    void ruleOut(final Terms terms) {
        impossible.add(terms);
    }

    /** Tells whether a placement within the terms was found. */
    boolean isPossible(final Terms terms) {
        return search(terms).found();
    }

    /** Looks for any placement within the terms. */
    Answer<Map<Member, Plan>> search(final Terms terms) {
        if (impossible.contains(terms)) {
            return Answer.none();
        }
        if (witness.isPresent() && group.meets(witness.orElseThrow(), terms)) {
            return new Answer<>(witness, true);
        }
        final var answer = group.find(terms, new Goal.Any());
        if (answer.found()) {
            witness = answer.solution();
        } else {
            exact = exact && answer.exact();
        }
        return answer;
    }

    /** Returns the least value of a criterion under terms that do not hold it. */
    OptionalLong least(final Terms terms, final Criterion criterion) {
        final var inForce = terms.with(criterion, Gauge.UNKNOWN);
        if (criterion.gauge instanceof Measure) {
            return minimise(inForce, new Goal.Least(criterion))
                ? OptionalLong.of(group.value(witness.orElseThrow(), criterion, inForce)) : OptionalLong.empty();
        }
        // Missed nodes and labels are few, so ask for one less until that fails.
        var least = OptionalLong.empty();
        long max = Gauge.UNKNOWN;
        while (max > criterion.asked && isPossible(terms.with(criterion, max))) {
            least = OptionalLong.of(group.value(witness.orElseThrow(), criterion, inForce));
            max = least.orElseThrow() - 1;
        }
        return least;
    }

    /** Returns the best placement by the objectives, under terms that the last one found meets. */
    Map<Member, Plan> best(final Terms terms) {
        minimise(terms, new Goal.Objectives());
        return witness.orElseThrow();
    }

    private boolean minimise(final Terms terms, final Goal goal) {
        final var answer = group.find(terms, goal);
        exact = exact && answer.exact();
        final var best = answer.exact() ? answer.solution()
            : Stream.concat(answer.solution().stream(), witness.filter(known -> group.meets(known, terms)).stream())
                .min(Comparator.comparingLong(placement -> group.cost(placement, terms, goal)));
        if (best.isPresent()) {
            witness = best;
        }
        return best.isPresent();
    }
}
