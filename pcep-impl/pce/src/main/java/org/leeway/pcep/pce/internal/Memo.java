package org.leeway.pcep.pce.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Remembers the values of recent keys in a table of fixed size, where a new key takes the slot of an old one. LSPs are
 * alike, and those that share their paths, addresses and constraints need a third of the memory.
 */
final class Memo<K, V> {
    private static final int SLOTS = 1 << 16;

    private final List<@Nullable Entry<K, V>> slots = new ArrayList<>(Collections.nCopies(SLOTS, null));
    private final Function<K, V> compute;

    /** The hash spares most misses a look at the old key, which is seldom in the processor's cache. */
    private record Entry<K, V>(int hash, K key, V value) {
    }

    Memo(final Function<K, V> compute) {
        this.compute = compute;
    }

    /** Returns a memo that hands out one instance for equal values. */
    static <T> Memo<T, T> sharing() {
        return new Memo<>(Function.identity());
    }

    V of(final K key) {
        final int hash = key.hashCode();
        final int slot = hash * 0x9E3779B9 >>> Integer.numberOfLeadingZeros(SLOTS - 1);
        final var known = slots.get(slot);
        if (known != null && known.hash == hash && known.key.equals(key)) {
            return known.value;
        }
        final var value = compute.apply(key);
        slots.set(slot, new Entry<>(hash, key, value));
        return value;
    }
}
