package org.leeway.pcep.api.message;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;

/** A path in a reply, with the attributes that belong to it (RFC 5440 section 6.5). */
public record ComputedPath(Ero ero, List<PcepObject> attributes) implements ObjectGroup {
    public ComputedPath {
        requireNonNull(ero);
        attributes = List.copyOf(attributes);
    }

    @Override
    public List<PcepObject> objects() {
        return new ObjectList().add(ero).addAll(attributes).build();
    }

    @Override
    public ComputedPath mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new ComputedPath(Flags.map(ero, mapper), Flags.mapAll(attributes, mapper));
    }
}
