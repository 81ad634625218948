package org.leeway.pcep.api.message;

import java.util.List;
import java.util.function.Function;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;

/** Answers path computation requests (RFC 5440 section 6.5). */
public record PcRep(List<SvecGroup> svecs, List<Reply> replies) implements Message {
    public static final int TYPE = 4;

    public PcRep {
        svecs = List.copyOf(svecs);
        replies = List.copyOf(replies);
        Require.that(!replies.isEmpty(), "replies must not be empty");
    }

    public static PcRep of(final Reply... replies) {
        return new PcRep(List.of(), List.of(replies));
    }

    @Override
    public int type() {
        return TYPE;
    }

    @Override
    public List<PcepObject> objects() {
        return new ObjectList().addGroups(svecs).addGroups(replies).build();
    }

    @Override
    public PcRep mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new PcRep(Flags.mapGroups(svecs, mapper), Flags.mapGroups(replies, mapper));
    }
}
