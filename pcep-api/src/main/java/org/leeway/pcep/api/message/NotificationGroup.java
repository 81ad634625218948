package org.leeway.pcep.api.message;

import java.util.List;
import java.util.function.Function;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.object.NotificationObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;

/** Events, the requests that they concern, and any other object that came with them (RFC 5440 section 6.6). */
public record NotificationGroup(List<RpObject> rps, List<NotificationObject> notifications, List<PcepObject> related)
        implements ObjectGroup {
    public NotificationGroup {
        rps = List.copyOf(rps);
        notifications = List.copyOf(notifications);
        related = List.copyOf(related);
        Require.that(!notifications.isEmpty(), "notifications must not be empty");
    }

    @Override
    public List<PcepObject> objects() {
        return new ObjectList().addAll(rps).addAll(notifications).addAll(related).build();
    }

    @Override
    public NotificationGroup mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new NotificationGroup(Flags.mapAll(rps, mapper), Flags.mapAll(notifications, mapper),
            Flags.mapAll(related, mapper));
    }
}
