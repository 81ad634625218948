package org.leeway.pcep.api.topology;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Checks the leaves of one list entry, and names the entry and the leaf when one is wrong. */
record Leaves(String list, String name) {
    private static final int MIN_SID = 16;
    private static final int MAX_SID = (1 << 20) - 1;

    Leaves {
        if (name.isEmpty()) {
            throw new IllegalArgumentException(list + "/name must not be empty");
        }
    }

    void uint32(final String leaf, final long value) {
        require(value >>> Integer.SIZE == 0, leaf, "must be between 0 and 4294967295");
    }

    void sid(final String leaf, final OptionalInt label) {
        final int value = label.orElse(MIN_SID);
        require(value >= MIN_SID && value <= MAX_SID, leaf, "must be between " + MIN_SID + " and " + MAX_SID);
    }

    void between(final String leaf, final OptionalDouble value, final int min, final int max) {
        if (value.isPresent() && !(value.orElseThrow() >= min && value.orElseThrow() <= max)) {
            throw wrong(leaf, "must be between " + min + " and " + max);
        }
    }

    void require(final boolean condition, final String leaf, final String problem) {
        if (!condition) {
            throw wrong(leaf, problem);
        }
    }

    IllegalArgumentException wrong(final String leaf, final String problem) {
        return new IllegalArgumentException(list + " '" + name + "': " + leaf + " " + problem);
    }
}
