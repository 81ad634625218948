package org.leeway.pcep.api.message;

import java.util.List;
import java.util.function.Function;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;

/** Asks a PCC to change LSPs that it has delegated (RFC 8231 section 6.2). */
public record PcUpd(List<Update> updates) implements Message {
    public static final int TYPE = 11;

    public PcUpd {
        updates = List.copyOf(updates);
        Require.that(!updates.isEmpty(), "updates must not be empty");
    }

    public static PcUpd of(final Update... updates) {
        return new PcUpd(List.of(updates));
    }

    @Override
    public int type() {
        return TYPE;
    }

    @Override
    public List<PcepObject> objects() {
        return new ObjectList().addGroups(updates).build();
    }

    @Override
    public PcUpd mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new PcUpd(Flags.mapGroups(updates, mapper));
    }
}
