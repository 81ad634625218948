package org.leeway.pcep.api.message;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.object.ErrorObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.OpenObject;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.SrpObject;

/** Reports errors (RFC 5440 section 6.7). */
public record PcErr(List<ErrorGroup> groups) implements Message {
    public static final int TYPE = 6;

    public PcErr {
        groups = List.copyOf(groups);
        Require.that(!groups.isEmpty(), "groups must not be empty");
    }

    /** Returns an error that answers no request. */
    public static PcErr of(final PcepError error, final PcepObject... related) {
        return new PcErr(List.of(ErrorGroup.of(List.of(error), List.of(), List.of(), List.of(related))));
    }

    /** Returns an error that refuses path computation requests. */
    public static PcErr ofRps(final PcepError error, final List<RpObject> rps, final PcepObject... related) {
        return new PcErr(List.of(ErrorGroup.of(List.of(error), rps, List.of(), List.of(related))));
    }

    /** Returns an error that refuses stateful requests or reports. */
    public static PcErr ofSrps(final PcepError error, final List<SrpObject> srps, final PcepObject... related) {
        return new PcErr(List.of(ErrorGroup.of(List.of(error), List.of(), srps, List.of(related))));
    }

    /** Returns the errors of all groups. */
    public List<PcepError> errors() {
        return groups.stream().flatMap(group -> group.errors().stream()).map(ErrorObject::error).toList();
    }

    /** Returns the session characteristics that the peer would accept (RFC 5440 section 6.2). */
    public Optional<OpenObject> proposal() {
        return Fields.first(objects(), OpenObject.class);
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
    public PcErr mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new PcErr(Flags.mapGroups(groups, mapper));
    }
}
