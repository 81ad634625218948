package org.leeway.pcep.api.message;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.BandwidthUtilizationObject;
import org.leeway.pcep.api.object.EndPointsObject;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.LspaObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.ObjectiveFunctionObject;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.Rro;

/**
 * One request for a path (RFC 5440 section 6.4, RFC 8231 section 6.4, RFC 8697 section 6.3.2). The attributes are its
 * constraints and any object that has no other place.
 */
public record Request(RpObject rp, EndPointsObject endPoints, @Nullable LspObject lsp,
        List<AssociationObject> associations, @Nullable Rro rro, List<PcepObject> attributes) implements ObjectGroup {
    public Request {
        requireNonNull(rp);
        requireNonNull(endPoints);
        associations = List.copyOf(associations);
        attributes = List.copyOf(attributes);
    }

    public static Request of(final RpObject rp, final EndPointsObject endPoints,
            final List<? extends PcepObject> attributes) {
        return new Request(rp, endPoints, null, List.of(), null, List.copyOf(attributes));
    }

    private static boolean precedesRro(final PcepObject object) {
        return object instanceof LspaObject || object instanceof MetricObject
            || object instanceof ObjectiveFunctionObject || object instanceof BandwidthUtilizationObject
            || object instanceof BandwidthObject bandwidth && !bandwidth.existing();
    }

    @Override
    public List<PcepObject> objects() {
        final int split = (int) attributes.stream().takeWhile(Request::precedesRro).count();
        return new ObjectList().add(rp).add(endPoints).add(lsp).addAll(attributes.subList(0, split))
            .addAll(associations).add(rro).addAll(attributes.subList(split, attributes.size())).build();
    }

    @Override
    public Request mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new Request(Flags.map(rp, mapper), Flags.map(endPoints, mapper), Flags.mapNullable(lsp, mapper),
            Flags.mapAll(associations, mapper), Flags.mapNullable(rro, mapper), Flags.mapAll(attributes, mapper));
    }

    public Request withLsp(final @Nullable LspObject newLsp) {
        return new Request(rp, endPoints, newLsp, associations, rro, attributes);
    }

    public Request withAssociations(final List<AssociationObject> newAssociations) {
        return new Request(rp, endPoints, lsp, newAssociations, rro, attributes);
    }

    public Request withRro(final @Nullable Rro newRro) {
        return new Request(rp, endPoints, lsp, associations, newRro, attributes);
    }
}
