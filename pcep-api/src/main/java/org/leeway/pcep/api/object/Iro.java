package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.leeway.pcep.api.route.EroSubobject;

/** An include route: what a path must pass, in order (RFC 5440 section 7.12, RFC 7896). */
public record Iro(ObjectFlags flags, List<EroSubobject> subobjects) implements PcepObject {
    public static final int CLASS = 10;

    public Iro {
        requireNonNull(flags);
        subobjects = List.copyOf(subobjects);
    }

    public static Iro of(final List<? extends EroSubobject> subobjects) {
        return new Iro(ObjectFlags.REQUIRED, List.copyOf(subobjects));
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    @Override
    public Iro withFlags(final ObjectFlags newFlags) {
        return new Iro(newFlags, subobjects);
    }
}
