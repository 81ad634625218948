package org.leeway.pcep.api.path;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** A set of link indexes in one topology. */
public final class Footprint {
    private final int[] links;

    private Footprint(final int[] links) {
        this.links = links;
    }

    public static Footprint of(final int... links) {
        final var sorted = links.clone();
        Arrays.sort(sorted);
        int size = 0;
        for (int link : sorted) {
            if (size == 0 || sorted[size - 1] != link) {
                sorted[size++] = link;
            }
        }
        return new Footprint(size == sorted.length ? sorted : Arrays.copyOf(sorted, size));
    }

    public int size() {
        return links.length;
    }

    public boolean contains(final int link) {
        return Arrays.binarySearch(links, link) >= 0;
    }

    /** Returns the indexes in rising order. */
    public IntStream stream() {
        return Arrays.stream(links);
    }

    /** Returns a copy of the indexes in rising order. */
    public int[] toArray() {
        return links.clone();
    }

    @Override
    public boolean equals(final @Nullable Object obj) {
        return obj instanceof Footprint other && Arrays.equals(links, other.links);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(links);
    }

    @Override
    public String toString() {
        return Arrays.toString(links);
    }
}
