package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.leeway.pcep.api.route.XroSubobject;

/** An exclude route: what a path must avoid, and whether it replaces one that failed (RFC 5521 section 2.1). */
public record Xro(ObjectFlags flags, boolean fail, List<XroSubobject> subobjects) implements PcepObject {
    public static final int CLASS = 17;

    public Xro {
        requireNonNull(flags);
        subobjects = List.copyOf(subobjects);
    }

    public static Xro of(final List<? extends XroSubobject> subobjects) {
        return new Xro(ObjectFlags.REQUIRED, false, List.copyOf(subobjects));
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    @Override
    public Xro withFlags(final ObjectFlags newFlags) {
        return new Xro(newFlags, fail, subobjects);
    }
}
