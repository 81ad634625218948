package org.leeway.pcep.api;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A value of an eight-bit IANA registry. A peer may send a value that has no constant, so the subclasses are not enums,
 * but like an enum each has one instance for each value and can be compared with {@code ==}.
 */
public abstract class CodePoint {
    private final int code;
    private final String name;

    protected CodePoint(final int code, final List<String> names, final String registry) {
        this.code = code;
        name = code < names.size() && !names.get(code).isEmpty() ? names.get(code) : registry + " " + code;
    }

    /** Returns all instances of a registry, in the order of their codes. */
    protected static <T extends CodePoint> List<T> all(final IntFunction<T> constructor) {
        return IntStream.range(0, 256).mapToObj(constructor).toList();
    }

    /** Returns the value on the wire. */
    public final int code() {
        return code;
    }

    @Override
    public final String toString() {
        return name;
    }
}
