package org.leeway.pcep.api.message;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.OpenObject;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.tlv.Tlv;

/** Proposes the characteristics of a session (RFC 5440 section 6.2). */
public record Open(OpenObject object) implements Message {
    public static final int TYPE = 1;

    public Open {
        requireNonNull(object);
    }

    public static Open of(final int keepalive, final int deadTimer, final int sessionId, final List<Tlv> tlvs) {
        return new Open(OpenObject.of(keepalive, deadTimer, sessionId, tlvs));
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
    public Open mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new Open(Flags.map(object, mapper));
    }
}
