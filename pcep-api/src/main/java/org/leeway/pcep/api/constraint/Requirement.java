package org.leeway.pcep.api.constraint;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;

/**
 * A constraint and how firmly it is asked for.
 *
 * @param constraint the constraint
 * @param optional whether it may give way
 * @param priority from 0 to 255; of the optional constraints, a higher one is kept longer
 */
public record Requirement(Constraint constraint, boolean optional, int priority) {
    /** Required constraints first, then optional ones by falling priority; ties go by kind. */
    public static final Comparator<Requirement> FIRMEST_FIRST = Comparator
        .<Requirement>comparingInt(requirement -> requirement.optional ? -requirement.priority : Integer.MIN_VALUE)
        .thenComparing(Requirement::kind);

    public Requirement {
        requireNonNull(constraint);
        if (priority < 0 || priority > 255) {
            throw new IllegalArgumentException(constraint.kind().yangName() + "/priority must be between 0 and 255");
        }
    }

    public static Requirement required(final Constraint constraint) {
        return new Requirement(constraint, false, 0);
    }

    public static Requirement optional(final Constraint constraint, final int priority) {
        return new Requirement(constraint, true, priority);
    }

    public ConstraintKind kind() {
        return constraint.kind();
    }
}
