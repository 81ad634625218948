package org.leeway.pcep.api.topology;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;

/** Finds which links are the two directions of one connection. */
final class Directions {
    private Directions() {
    }

    /** Returns for each link the index of its other direction, or -1. */
    static int[] pair(final List<Link> links, final int[] from, final int[] to) {
        final var bundles = new HashMap<Ends, List<Integer>>();
        for (int i = 0; i < from.length; i++) {
            bundles.computeIfAbsent(new Ends(Math.min(from[i], to[i]), Math.max(from[i], to[i])),
                ends -> new ArrayList<>(2)).add(i);
        }
        final var reverse = new int[from.length];
        Arrays.fill(reverse, -1);
        // Shorter names first, so that "a-b-2" comes before "a-b-10" whatever the order of the input.
        final var byName = Comparator.comparing((Integer link) -> links.get(link).name(),
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        for (var bundle : bundles.values()) {
            if (bundle.size() > 2) {
                bundle.sort(byName);
                match(bundle, reverse, from, to, link -> (from[link] < to[link] ? links.get(link).localAddress()
                    : links.get(link).remoteAddress()).orElse(null));
                match(bundle, reverse, from, to, link -> (from[link] < to[link] ? links.get(link).remoteAddress()
                    : links.get(link).localAddress()).orElse(null));
            }
            match(bundle, reverse, from, to, link -> bundle.size());
        }
        return reverse;
    }

    /** Pairs, in order, the unpaired links of opposite direction that have the same key. */
    private static void match(final List<Integer> bundle, final int[] reverse, final int[] from, final int[] to,
            final IntFunction<@Nullable Object> keyOf) {
        final var waiting = new HashMap<Object, Deque<Integer>>();
        for (int link : bundle) {
            final var key = keyOf.apply(link);
            if (key != null && reverse[link] < 0) {
                final var queue = waiting.computeIfAbsent(key, unused -> new ArrayDeque<>(2));
                if (queue.isEmpty() || to[queue.getFirst()] == to[link] || from[link] == to[link]) {
                    queue.addLast(link);
                } else {
                    reverse[link] = queue.removeFirst();
                    reverse[reverse[link]] = link;
                }
            }
        }
    }

    private record Ends(int low, int high) {
        @Override
        public int hashCode() {
            return low * 0x9E3779B1 + high;
        }

        @Override
        public boolean equals(final @Nullable Object obj) {
            return obj instanceof Ends other && low == other.low && high == other.high;
        }
    }
}
