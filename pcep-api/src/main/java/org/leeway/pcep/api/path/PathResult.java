package org.leeway.pcep.api.path;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** The answer to a {@link PathRequest}. */
public sealed interface PathResult {
    /** Returns false if the work budget ran out, so that a better answer may exist. */
    boolean proven();

    /** A route that meets every required constraint, with the optional ones that it misses, firmest first. */
    record Found(Route route, List<Miss> relaxed, boolean proven) implements PathResult {
        public Found {
            requireNonNull(route);
            relaxed = List.copyOf(relaxed);
        }
    }

    /**
     * It is certain that no path meets the required constraints.
     *
     * @param blocking a minimal set of them that cannot hold together; empty if the ends are not connected by links
     *     that can be signalled
     * @param proven false if the set may not be minimal, or its values not the nearest
     */
    record NoPath(List<Blocker> blocking, boolean proven) implements PathResult {
        public NoPath {
            blocking = List.copyOf(blocking);
        }
    }

    /** The work budget ran out before a path was found or ruled out. */
    record Undecided() implements PathResult {
        @Override
        public boolean proven() {
            return false;
        }
    }
}
