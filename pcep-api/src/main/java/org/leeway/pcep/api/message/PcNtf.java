package org.leeway.pcep.api.message;

import java.util.List;
import java.util.function.Function;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.object.NotificationObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;

/** Tells the peer of events (RFC 5440 section 6.6). */
public record PcNtf(List<NotificationGroup> groups) implements Message {
    public static final int TYPE = 5;

    public PcNtf {
        groups = List.copyOf(groups);
        Require.that(!groups.isEmpty(), "groups must not be empty");
    }

    public static PcNtf of(final NotificationObject notification, final RpObject... rps) {
        return new PcNtf(List.of(new NotificationGroup(Flags.cleared(List.of(rps)), List.of(notification), List.of())));
    }

    @Override
    public int type() {
        return TYPE;
    }

    @Override
    public List<PcepObject> objects() {
        return new ObjectList().addGroups(groups).build();
    }

    @Override
    public PcNtf mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new PcNtf(Flags.mapGroups(groups, mapper));
    }
}
