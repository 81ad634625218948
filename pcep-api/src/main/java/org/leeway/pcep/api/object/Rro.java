package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.leeway.pcep.api.route.RroSubobject;

/** A recorded route: the path that an LSP takes (RFC 5440 section 7.10). */
public record Rro(ObjectFlags flags, List<RroSubobject> subobjects) implements PcepObject {
    public static final int CLASS = 8;

    public Rro {
        requireNonNull(flags);
        subobjects = List.copyOf(subobjects);
    }

    public static Rro of(final List<? extends RroSubobject> subobjects) {
        return new Rro(ObjectFlags.NONE, List.copyOf(subobjects));
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    @Override
    public Rro withFlags(final ObjectFlags newFlags) {
        return new Rro(newFlags, subobjects);
    }
}
