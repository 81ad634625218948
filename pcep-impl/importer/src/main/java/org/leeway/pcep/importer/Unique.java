package org.leeway.pcep.importer;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Refuses the second appearance of something, and names the line of the first. */
final class Unique<K> {
    private final Map<K, Integer> lines = new HashMap<>();
    private final String fix;

    Unique(String fix) {
        this.fix = fix;
    }

    void claim(K key, int line, Supplier<String> what) throws ImportException {
        final var first = lines.putIfAbsent(key, line);
        if (first != null) {
            throw new ImportException(line, "duplicate " + what.get() + ", first on line " + first + "; " + fix);
        }
    }
}
