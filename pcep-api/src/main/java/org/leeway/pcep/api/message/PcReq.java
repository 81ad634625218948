package org.leeway.pcep.api.message;

import java.util.List;
import java.util.function.Function;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;

/** Asks a PCE to compute paths (RFC 5440 section 6.4). */
public record PcReq(List<SvecGroup> svecs, List<Request> requests) implements Message {
    public static final int TYPE = 3;

    public PcReq {
        svecs = List.copyOf(svecs);
        requests = List.copyOf(requests);
        Require.that(!requests.isEmpty(), "requests must not be empty");
    }

    public static PcReq of(final Request... requests) {
        return new PcReq(List.of(), List.of(requests));
    }

    @Override
    public int type() {
        return TYPE;
    }

    @Override
    public List<PcepObject> objects() {
        return new ObjectList().addGroups(svecs).addGroups(requests).build();
    }

    @Override
    public PcReq mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new PcReq(Flags.mapGroups(svecs, mapper), Flags.mapGroups(requests, mapper));
    }
}
