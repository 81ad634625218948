package org.leeway.pcep.api.message;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.leeway.pcep.api.object.CloseObject;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;

/** Ends a session (RFC 5440 section 6.8). */
public record Close(CloseObject object) implements Message {
    public static final int TYPE = 7;

    public Close {
        requireNonNull(object);
    }

    public static Close of(final CloseReason reason) {
        return new Close(new CloseObject(ObjectFlags.NONE, reason, List.of()));
    }

    public CloseReason reason() {
        return object.reason();
    }

    @Override
    public int type() {
        return TYPE;
    }

    @Override
    public List<PcepObject> objects() {
        return List.of(object);
    }

    @Override
    public Close mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new Close(Flags.map(object, mapper));
    }
}
