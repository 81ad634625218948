package org.leeway.pcep.api.message;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.PcepObject;

/** Collects the objects of a message in order. */
final class ObjectList {
    private final List<PcepObject> objects = new ArrayList<>();

    ObjectList add(final @Nullable PcepObject object) {
        if (object != null) {
            objects.add(object);
        }
        return this;
    }

    ObjectList addAll(final List<? extends PcepObject> more) {
        more.forEach(objects::add);
        return this;
    }

    ObjectList addGroups(final List<? extends ObjectGroup> groups) {
        groups.forEach(group -> addAll(group.objects()));
        return this;
    }

    List<PcepObject> build() {
        return Collections.unmodifiableList(objects);
    }
}
