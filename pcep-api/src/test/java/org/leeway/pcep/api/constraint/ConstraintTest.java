package org.leeway.pcep.api.constraint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ConstraintTest {
    @Test
    void refusalsNameTheLeaf() {
        Map.<String, Executable>of(
            "bandwidth/min", () -> new Constraint.Bandwidth(-1),
            "delay-variation/max", () -> new Constraint.Bound(ConstraintKind.DELAY_VARIATION, -1),
            "loss", () -> new Constraint.Bound(ConstraintKind.LOSS, 1),
            "loss/max", () -> new Constraint.Loss(Double.NaN),
            "affinity/include-all", () -> new Constraint.Affinity(0, 0, 1L << 32),
            "exclude/srlg", () -> new Constraint.Exclude(Set.of(), Set.of(), Set.of(-1L)),
            "include/node", () -> new Constraint.Include(Collections.nCopies(65, "a")),
            "loss/priority", () -> Requirement.optional(new Constraint.Loss(1), 256))
            .forEach((leaf, action) ->
                assertEquals(leaf, assertThrows(IllegalArgumentException.class, action).getMessage().split(" ")[0]));
    }

    @Test
    void firmestAreRequiredThenByPriorityThenByKind() {
        final var delay = new Constraint.Bound(ConstraintKind.DELAY, 1);
        final var ordered = List.of(Requirement.required(new Constraint.Loss(1)), Requirement.optional(delay, 255),
            Requirement.optional(new Constraint.Bandwidth(1), 0), Requirement.optional(delay, 0));
        assertEquals(ordered,
            IntStream.of(3, 2, 1, 0).mapToObj(ordered::get).sorted(Requirement.FIRMEST_FIRST).toList());
    }
}
