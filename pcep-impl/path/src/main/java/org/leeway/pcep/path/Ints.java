package org.leeway.pcep.path;

import java.util.Arrays;

/** A growing list of ints without boxing. */
final class Ints {
    private int[] values = new int[8];
    private int size;

    int size() {
        return size;
    }

    int get(final int index) {
        return values[index];
    }

    void add(final int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    void addAll(final int[] more) {
        for (int value : more) {
            add(value);
        }
    }

    /** Removes an entry and puts the last one in its place. */
    int take(final int index) {
        final int value = values[index];
        values[index] = values[--size];
        return value;
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    int[] reversed() {
        final var result = new int[size];
        for (int i = 0; i < size; i++) {
            result[i] = values[size - 1 - i];
        }
        return result;
    }
}
