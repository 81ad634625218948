package org.leeway.pcep.api.message;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;

/** Gives objects new flags and keeps their Java types, as {@code withFlags} and {@code mapFlags} promise to. */
@SuppressWarnings("unchecked")
final class Flags {
    private Flags() {
    }

    static <T extends PcepObject> T map(final T object, final Function<PcepObject, ObjectFlags> mapper) {
        final var flags = mapper.apply(object);
        return flags == object.flags() ? object : (T) object.withFlags(flags);
    }

    static <T extends PcepObject> @Nullable T mapNullable(final @Nullable T object, final Function<PcepObject,
            ObjectFlags> mapper) {
        return object == null ? null : map(object, mapper);
    }

    static <T extends PcepObject> List<T> mapAll(final List<T> objects, final Function<PcepObject,
            ObjectFlags> mapper) {
        return objects.isEmpty() ? objects : objects.stream().map(object -> map(object, mapper)).toList();
    }

    static <T extends ObjectGroup> List<T> mapGroups(final List<T> groups, final Function<PcepObject,
            ObjectFlags> mapper) {
        return groups.stream().map(group -> (T) group.mapFlags(mapper)).toList();
    }

    /** Clears the flags of the objects that an error or a notification refers to (RFC 5440 section 7.4). */
    static <T extends PcepObject> List<T> cleared(final List<T> objects) {
        return mapAll(objects, object -> ObjectFlags.NONE);
    }
}
