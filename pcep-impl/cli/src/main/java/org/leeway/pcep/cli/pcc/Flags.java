package org.leeway.pcep.cli.pcc;

import java.util.function.Function;

/** Puts a flag's name in front of what is wrong with its value. */
final class Flags {
    private Flags() {
    }

    static <V, T> T read(String flag, V value, Function<V, T> reader) {
        try {
            return reader.apply(value);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(flag + ": " + e.getMessage(), e);
        }
    }
}
