package org.leeway.pcep.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.UnknownObject;

/** The objects of one request, reply or report while they are put in their places, and what is wrong with them. */
final class Entry {
    private final Body body;
    private final List<PcepObject> all;
    private final List<PcepObject> unplaced;
    private List<Violation> violations = List.of();

    Entry(final Body body, final List<PcepObject> objects) {
        this.body = body;
        all = objects;
        unplaced = new ArrayList<>(objects);
        for (var object : unplaced) {
            final var violation = body.violation(object);
            if (violation != null) {
                add(violation);
            }
        }
    }

    /** Returns the objects as they came. */
    List<PcepObject> all() {
        return all;
    }

    /** Returns the objects that have not been taken, which the caller may remove from. */
    List<PcepObject> unplaced() {
        return unplaced;
    }

    List<Violation> violations() {
        return violations;
    }

    void reject(final PcepError error, final String cause) {
        add(new Violation(error, cause));
    }

    /** Whether an object of a class, readable or not, has yet to be taken. */
    boolean has(final int objectClass) {
        for (var object : unplaced) {
            if (object.objectClass() == objectClass) {
                return true;
            }
        }
        return false;
    }

    <T extends PcepObject> @Nullable T take(final Class<T> kind) {
        for (int i = 0; i < unplaced.size(); i++) {
            if (kind.isInstance(unplaced.get(i))) {
                return kind.cast(unplaced.remove(i));
            }
        }
        return null;
    }

    <T extends PcepObject> List<T> takeAll(final Class<T> kind) {
        return extract(unplaced, kind::isInstance, kind);
    }

    /** Moves the objects that match out of a list. Most reports have none, which costs no new list. */
    static <T> List<T> extract(final List<PcepObject> objects, final Predicate<PcepObject> test, final Class<T> kind) {
        List<T> found = List.of();
        for (var object : objects) {
            if (test.test(object)) {
                if (found.isEmpty()) {
                    found = new ArrayList<>();
                }
                found.add(kind.cast(object));
            }
        }
        if (!found.isEmpty()) {
            objects.removeIf(test);
        }
        return found;
    }

    /** Takes a mandatory object. If it is there in a form that cannot be read, that is the error instead. */
    <T extends PcepObject> @Nullable T require(final Class<T> kind, final int objectClass, final PcepError missing) {
        final T found = take(kind);
        if (found != null) {
            return found;
        }
        for (var object : unplaced) {
            if (object instanceof UnknownObject unknown && unknown.objectClass() == objectClass) {
                if (body.violation(unknown) == null) {
                    reject(unknown.error(), "Mandatory object class " + objectClass + " has type "
                        + unknown.objectType());
                }
                return null;
            }
        }
        reject(missing, missing.name());
        return null;
    }

    private void add(final Violation violation) {
        if (violations.isEmpty()) {
            violations = new ArrayList<>();
        }
        violations.add(violation);
    }
}
