package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.tlv.Diversity;

/** Requests that are to be computed together, and what their paths must not share (RFC 5440 section 7.13). */
public record SvecObject(ObjectFlags flags, Diversity diversity, List<Long> requestIds) implements PcepObject {
    public static final int CLASS = 11;

    public SvecObject {
        requireNonNull(flags);
        requireNonNull(diversity);
        requestIds = List.copyOf(requestIds);
        requestIds.forEach(id -> Require.unsigned("request ID", id, 32));
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    @Override
    public SvecObject withFlags(final ObjectFlags newFlags) {
        return new SvecObject(newFlags, diversity, requestIds);
    }
}
