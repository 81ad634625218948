package org.leeway.pcep.pce.request;

import java.util.Optional;
import java.util.OptionalInt;
import org.leeway.pcep.api.constraint.Constraint;

/** A constraint as a caller gives it. What is empty is left to the router's P flag and the constraint policy. */
public record RequestedConstraint(Constraint constraint, Optional<Boolean> optional, OptionalInt priority) {
    /** Returns a constraint on whose strictness the caller says nothing. */
    public static RequestedConstraint of(final Constraint constraint) {
        return new RequestedConstraint(constraint, Optional.empty(), OptionalInt.empty());
    }

    public static RequestedConstraint required(final Constraint constraint) {
        return new RequestedConstraint(constraint, Optional.of(false), OptionalInt.empty());
    }

    public static RequestedConstraint optional(final Constraint constraint, final int priority) {
        return new RequestedConstraint(constraint, Optional.of(true), OptionalInt.of(priority));
    }
}
