package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.leeway.pcep.api.route.EroSubobject;
import org.leeway.pcep.api.route.SrHop;

/** An explicit route: the path that an LSP is to take (RFC 5440 section 7.9). */
public record Ero(ObjectFlags flags, List<EroSubobject> subobjects) implements PcepObject {
    public static final int CLASS = 7;
    /** No path (RFC 8231 section 6.2). */
    public static final Ero EMPTY = of(List.of());

    public Ero {
        requireNonNull(flags);
        subobjects = List.copyOf(subobjects);
    }

    public static Ero of(final List<? extends EroSubobject> subobjects) {
        return new Ero(ObjectFlags.REQUIRED, List.copyOf(subobjects));
    }

    /** Returns an SR-MPLS path, top label first. */
    public static Ero ofLabels(final int... labels) {
        return of(Arrays.stream(labels).mapToObj(SrHop::ofLabel).toList());
    }

    public boolean isEmpty() {
        return subobjects.isEmpty();
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    @Override
    public Ero withFlags(final ObjectFlags newFlags) {
        return new Ero(newFlags, subobjects);
    }
}
