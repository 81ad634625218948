package org.leeway.pcep.api.message;

import java.util.List;
import java.util.function.Function;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;

/** Asks a PCC to create, delete or hand over LSPs (RFC 8281 section 5.1). */
public record PcInitiate(List<InitiateRequest> requests) implements Message {
    public static final int TYPE = 12;

    public PcInitiate {
        requests = List.copyOf(requests);
        Require.that(!requests.isEmpty(), "requests must not be empty");
    }

    public static PcInitiate of(final InitiateRequest... requests) {
        return new PcInitiate(List.of(requests));
    }

    @Override
    public int type() {
        return TYPE;
    }

    @Override
    public List<PcepObject> objects() {
        return new ObjectList().addGroups(requests).build();
    }

    @Override
    public PcInitiate mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new PcInitiate(Flags.mapGroups(requests, mapper));
    }
}
