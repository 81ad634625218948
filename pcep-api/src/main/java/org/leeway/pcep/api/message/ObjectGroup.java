package org.leeway.pcep.api.message;

import java.util.List;
import java.util.function.Function;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;

/** A message, or a part of one, that is made of objects. */
public interface ObjectGroup {
    /** Returns every object, unknown ones included, in the order in which they are sent. */
    List<PcepObject> objects();

    /** Returns a copy, of the same Java type, in which every object has the flags that a function gives it. */
    ObjectGroup mapFlags(Function<PcepObject, ObjectFlags> mapper);
}
