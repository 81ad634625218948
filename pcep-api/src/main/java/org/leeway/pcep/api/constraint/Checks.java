package org.leeway.pcep.api.constraint;

/** Refuses the values that a constraint cannot have. */
final class Checks {
    private Checks() {
    }

    static void require(final boolean condition, final String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    static void requireUint32(final long value, final String leaf) {
        require(value >>> Integer.SIZE == 0, leaf + " must fit in 32 bits");
    }
}
