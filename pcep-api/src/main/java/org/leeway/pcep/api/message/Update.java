package org.leeway.pcep.api.message;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.SrpObject;

/** The whole state that a PCE wants one LSP to have (RFC 8231 section 6.2, RFC 8697 section 6.3.1). */
public record Update(SrpObject srp, LspObject lsp, List<AssociationObject> associations, Ero ero,
        List<PcepObject> attributes) implements LspEntry {
    public Update {
        requireNonNull(srp);
        requireNonNull(lsp);
        associations = List.copyOf(associations);
        requireNonNull(ero);
        attributes = List.copyOf(attributes);
    }

    public static Update of(final SrpObject srp, final LspObject lsp, final Ero ero,
            final List<? extends PcepObject> attributes) {
        return new Update(srp, lsp, List.of(), ero, List.copyOf(attributes));
    }

    @Override
    public List<PcepObject> objects() {
        return new ObjectList().add(srp).add(lsp).addAll(associations).add(ero).addAll(attributes).build();
    }

    @Override
    public Update mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new Update(Flags.map(srp, mapper), Flags.map(lsp, mapper), Flags.mapAll(associations, mapper),
            Flags.map(ero, mapper), Flags.mapAll(attributes, mapper));
    }

    public Update withSrp(final SrpObject newSrp) {
        return new Update(newSrp, lsp, associations, ero, attributes);
    }

    public Update withAssociations(final List<AssociationObject> newAssociations) {
        return new Update(srp, lsp, newAssociations, ero, attributes);
    }
}
