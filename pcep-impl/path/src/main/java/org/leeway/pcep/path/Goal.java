package org.leeway.pcep.path;

/** What a search for a group minimises. */
sealed interface Goal {
    /** Nothing: any placement within the terms will do. */
    record Any() implements Goal {
    }

    /** The sum of the members' objectives. */
    record Objectives() implements Goal {
    }

    /** The value of one criterion, which is in force and whose gauge is a measure. */
    record Least(Criterion criterion) implements Goal {
    }

    default boolean isLeast(final Criterion criterion) {
        return this instanceof Least least && least.criterion.equals(criterion);
    }
}
