package org.leeway.pcep.api.message;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.SvecObject;

/** Requests that are computed together, with the attributes of the whole set (RFC 5541 section 3.2). */
public record SvecGroup(SvecObject svec, List<PcepObject> attributes) implements ObjectGroup {
    public SvecGroup {
        requireNonNull(svec);
        attributes = List.copyOf(attributes);
    }

    @Override
    public List<PcepObject> objects() {
        return new ObjectList().add(svec).addAll(attributes).build();
    }

    @Override
    public SvecGroup mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new SvecGroup(Flags.map(svec, mapper), Flags.mapAll(attributes, mapper));
    }
}
