package org.leeway.pcep.pcc;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.PcepObject;

/** Matches the objects of one list with their counterparts in another: those that constrain the same thing. */
final class Attributes {
    private Attributes() {
    }

    static boolean counterparts(PcepObject one, PcepObject other) {
        if (one instanceof MetricObject metric && other instanceof MetricObject that) {
            return metric.type() == that.type() && metric.bound() == that.bound()
                && Report.isActual(one) == Report.isActual(other);
        }
        if (one instanceof AssociationObject group && other instanceof AssociationObject that) {
            return group.type() == that.type() && group.id() == that.id() && group.source().equals(that.source());
        }
        return one.objectClass() == other.objectClass() && one.objectType() == other.objectType();
    }

    static Optional<PcepObject> counterpart(PcepObject object, List<? extends PcepObject> among) {
        for (var other : among) {
            if (counterparts(object, other)) {
                return Optional.of(other);
            }
        }
        return Optional.empty();
    }

    /** Returns the first list, then the defaults that have no counterpart in it. */
    static List<PcepObject> merge(List<PcepObject> objects, List<PcepObject> defaults) {
        if (objects.isEmpty() || defaults.isEmpty()) {
            return objects.isEmpty() ? defaults : objects;
        }
        return Stream.concat(objects.stream(),
            defaults.stream().filter(object -> counterpart(object, objects).isEmpty())).toList();
    }

    /** Returns the objects, each with the flags of its counterpart among the models if it has one. */
    static List<PcepObject> withFlagsOf(List<PcepObject> models, List<PcepObject> objects) {
        return objects.stream()
            .map(object -> counterpart(object, models).map(model -> object.withFlags(model.flags())).orElse(object))
            .toList();
    }

    static List<AssociationObject> associations(List<PcepObject> objects) {
        return objects.stream().filter(AssociationObject.class::isInstance).map(AssociationObject.class::cast).toList();
    }

    static List<PcepObject> withoutAssociations(List<PcepObject> objects) {
        return objects.stream().filter(object -> !(object instanceof AssociationObject)).toList();
    }
}
