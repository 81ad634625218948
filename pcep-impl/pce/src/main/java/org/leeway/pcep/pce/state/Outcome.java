package org.leeway.pcep.pce.state;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.path.Blocker;
import org.leeway.pcep.api.path.Miss;
import org.leeway.pcep.api.path.Route;

/**
 * A path, and what it cost in constraints. Each of the three lists has a kind at most once.
 *
 * @param path the hops as text, with a space between them; empty if there is no path
 * @param route where the path takes traffic, if the topology explains it
 * @param violating the required constraints that the path misses
 * @param blocking the required constraints that cannot hold together, or that the router named in a refusal
 * @param reason why this is not simply a working path; text from a router in it is escaped
 */
public record Outcome(String path, Optional<Route> route, List<Relaxation> relaxed, List<Miss> violating,
        List<Blocker> blocking, boolean proven, Optional<String> reason, Objection objection) {
    public static final Outcome NONE =
        new Outcome("", Optional.empty(), List.of(), List.of(), List.of(), true, Optional.empty(), Objection.NONE);

    public Outcome {
        relaxed = oneOfEachKind(relaxed, Relaxation::kind);
        violating = oneOfEachKind(violating, miss -> miss.requirement().kind());
        blocking = oneOfEachKind(blocking, blocker -> blocker.requirement().kind());
    }

    /** Returns the outcome of a request that led to no path. */
    public static Outcome because(final String reason) {
        return NONE.withReason(reason);
    }

    public Outcome withReason(final String text) {
        return new Outcome(path, route, relaxed, violating, blocking, proven, Optional.of(text), objection);
    }

    public Outcome withBlocking(final List<Blocker> blockers, final boolean minimal) {
        return new Outcome(path, route, relaxed, violating, blockers, minimal, reason, objection);
    }

    public Outcome withObjection(final Objection said) {
        return new Outcome(path, route, relaxed, violating, blocking, proven, reason, said);
    }

    /** Returns the kinds that were given up. */
    public Set<ConstraintKind> relaxedKinds() {
        final var kinds = EnumSet.noneOf(ConstraintKind.class);
        relaxed.forEach(relaxation -> kinds.add(relaxation.kind()));
        return kinds;
    }

    private static <T> List<T> oneOfEachKind(final List<T> items, final Function<T, ConstraintKind> kind) {
        if (items.size() < 2) {
            return List.copyOf(items);
        }
        final var first = new LinkedHashMap<ConstraintKind, T>();
        items.forEach(item -> first.putIfAbsent(kind.apply(item), item));
        return List.copyOf(first.values());
    }
}
