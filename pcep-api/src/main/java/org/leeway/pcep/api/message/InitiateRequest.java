package org.leeway.pcep.api.message;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.EndPointsObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.SrpObject;

/** One request of a PCInitiate message (RFC 8281 section 5.1). */
public sealed interface InitiateRequest extends LspEntry {
    @Override
    SrpObject srp();

    @Override
    InitiateRequest mapFlags(Function<PcepObject, ObjectFlags> mapper);

    /** Creates an LSP (RFC 8281 section 5.3, RFC 8697 section 6.3.1). */
    record Create(SrpObject srp, LspObject lsp, @Nullable EndPointsObject endPoints, Ero ero,
            List<AssociationObject> associations, List<PcepObject> attributes) implements InitiateRequest {
        public Create {
            requireNonNull(srp);
            requireNonNull(lsp);
            requireNonNull(ero);
            associations = List.copyOf(associations);
            attributes = List.copyOf(attributes);
            Require.that(!srp.remove(), "only a deletion has the remove flag");
        }

        public static Create of(final SrpObject srp, final LspObject lsp, final @Nullable EndPointsObject endPoints,
                final Ero ero, final List<? extends PcepObject> attributes) {
            return new Create(srp, lsp, endPoints, ero, List.of(), List.copyOf(attributes));
        }

        @Override
        public List<PcepObject> objects() {
            return new ObjectList().add(srp).add(lsp).add(endPoints).add(ero).addAll(associations).addAll(attributes)
                .build();
        }

        @Override
        public Create mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
            return new Create(Flags.map(srp, mapper), Flags.map(lsp, mapper), Flags.mapNullable(endPoints, mapper),
                Flags.map(ero, mapper), Flags.mapAll(associations, mapper), Flags.mapAll(attributes, mapper));
        }

        public Create withSrp(final SrpObject newSrp) {
            return new Create(newSrp, lsp, endPoints, ero, associations, attributes);
        }

        public Create withAssociations(final List<AssociationObject> newAssociations) {
            return new Create(srp, lsp, endPoints, ero, newAssociations, attributes);
        }
    }

    /** Deletes an LSP or, with PLSP-ID 0, all that the PCE created and controls (RFC 8281 section 5.4). */
    record Delete(SrpObject srp, LspObject lsp, List<PcepObject> attributes) implements InitiateRequest {
        public Delete {
            requireNonNull(srp);
            requireNonNull(lsp);
            attributes = List.copyOf(attributes);
            Require.that(srp.remove(), "a deletion needs the remove flag");
        }

        /** Returns a deletion with the remove flag set, and the delegate flag that FRRouting insists on. */
        public static Delete of(final SrpObject srp, final int plspId) {
            return new Delete(srp.withRemove(true), LspObject.of(plspId).withDelegate(true), List.of());
        }

        @Override
        public List<PcepObject> objects() {
            return new ObjectList().add(srp).add(lsp).addAll(attributes).build();
        }

        @Override
        public Delete mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
            return new Delete(Flags.map(srp, mapper), Flags.map(lsp, mapper), Flags.mapAll(attributes, mapper));
        }
    }

    /** Takes control of an LSP that a PCE created and that is now an orphan (RFC 8281 section 6). */
    record Adopt(SrpObject srp, LspObject lsp, List<PcepObject> attributes) implements InitiateRequest {
        public Adopt {
            requireNonNull(srp);
            requireNonNull(lsp);
            attributes = List.copyOf(attributes);
            Require.that(!srp.remove(), "only a deletion has the remove flag");
            Require.that(lsp.plspId() != 0, "an orphan has a PLSP-ID");
        }

        public static Adopt of(final SrpObject srp, final int plspId) {
            return new Adopt(srp, LspObject.of(plspId).withDelegate(true), List.of());
        }

        @Override
        public List<PcepObject> objects() {
            return new ObjectList().add(srp).add(lsp).addAll(attributes).build();
        }

        @Override
        public Adopt mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
            return new Adopt(Flags.map(srp, mapper), Flags.map(lsp, mapper), Flags.mapAll(attributes, mapper));
        }
    }
}
