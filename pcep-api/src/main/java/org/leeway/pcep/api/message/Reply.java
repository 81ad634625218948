package org.leeway.pcep.api.message;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.NoPathObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;

/**
 * The answer to one request (RFC 5440 section 6.5, RFC 8231 section 6.5, RFC 8697 section 6.3.3). After a NO-PATH
 * object, the associations and attributes are the constraints that could not be met.
 */
public record Reply(RpObject rp, @Nullable LspObject lsp, @Nullable NoPathObject noPath,
        List<AssociationObject> associations, List<PcepObject> attributes, List<ComputedPath> paths)
        implements ObjectGroup {
    public Reply {
        requireNonNull(rp);
        associations = List.copyOf(associations);
        attributes = List.copyOf(attributes);
        paths = List.copyOf(paths);
    }

    /** Returns a reply with one path. */
    public static Reply ofPath(final RpObject rp, final Ero ero, final List<? extends PcepObject> attributes) {
        return new Reply(rp, null, null, List.of(), List.of(), List.of(new ComputedPath(ero, List.copyOf(attributes))));
    }

    /** Returns a reply with no path and the constraints, if any, that are the cause. */
    public static Reply ofNoPath(final RpObject rp, final List<? extends PcepObject> blocking) {
        return new Reply(rp, null, NoPathObject.of(!blocking.isEmpty()), List.of(), List.copyOf(blocking), List.of());
    }

    @Override
    public List<PcepObject> objects() {
        return new ObjectList().add(rp).add(lsp).add(noPath).addAll(associations).addAll(attributes)
            .addGroups(paths).build();
    }

    @Override
    public Reply mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new Reply(Flags.map(rp, mapper), Flags.mapNullable(lsp, mapper), Flags.mapNullable(noPath, mapper),
            Flags.mapAll(associations, mapper), Flags.mapAll(attributes, mapper), Flags.mapGroups(paths, mapper));
    }

    public Reply withLsp(final @Nullable LspObject newLsp) {
        return new Reply(rp, newLsp, noPath, associations, attributes, paths);
    }

    public Reply withNoPath(final @Nullable NoPathObject newNoPath) {
        return new Reply(rp, lsp, newNoPath, associations, attributes, paths);
    }

    public Reply withAssociations(final List<AssociationObject> newAssociations) {
        return new Reply(rp, lsp, noPath, newAssociations, attributes, paths);
    }
}
