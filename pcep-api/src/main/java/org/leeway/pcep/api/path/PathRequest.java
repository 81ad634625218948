package org.leeway.pcep.api.path;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.leeway.pcep.api.constraint.Requirement;

/**
 * A request for a path between two nodes, given by name. A kind of constraint may appear more than once, as when an
 * XRO has a mandatory and a desired part.
 */
public record PathRequest(String source, String destination, Signalling signalling, Objective objective,
        List<Requirement> requirements) {
    /** The most requirements that a request may hold. */
    public static final int MAX_REQUIREMENTS = 64;

    public PathRequest {
        if (source.equals(requireNonNull(destination))) {
            throw new IllegalArgumentException("destination must differ from source");
        }
        requireNonNull(signalling);
        requireNonNull(objective);
        requirements = List.copyOf(requirements);
        if (requirements.size() > MAX_REQUIREMENTS) {
            throw new IllegalArgumentException("constraints must not number more than " + MAX_REQUIREMENTS);
        }
    }
}
