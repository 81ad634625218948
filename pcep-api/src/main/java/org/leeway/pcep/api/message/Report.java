package org.leeway.pcep.api.message;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.Rro;
import org.leeway.pcep.api.object.SrpObject;

/**
 * The state of one LSP (RFC 8231 section 6.1, RFC 8697 section 6.3.1).
 *
 * @param srp the request that this answers, or just the path setup type
 * @param lsp the LSP and its state
 * @param associations the groups that the LSP joins or leaves
 * @param ero the intended path
 * @param actualAttributes the bandwidth and metrics that the LSP has; without an RRO a receiver tells them from
 *     intended ones only if they come from the {@code actual} factories
 * @param rro the actual path
 * @param attributes the intended attributes, which are the constraints, and any object that has no other place
 */
public record Report(@Nullable SrpObject srp, LspObject lsp, List<AssociationObject> associations, Ero ero,
        List<PcepObject> actualAttributes, @Nullable Rro rro, List<PcepObject> attributes) implements LspEntry {
    /** The marker that ends state synchronization. */
    public static final Report END_OF_SYNC = of(null, LspObject.of(0), Ero.EMPTY, List.of());

    public Report {
        requireNonNull(lsp);
        associations = List.copyOf(associations);
        requireNonNull(ero);
        actualAttributes = List.copyOf(actualAttributes);
        attributes = List.copyOf(attributes);
    }

    public static Report of(final @Nullable SrpObject srp, final LspObject lsp, final Ero ero,
            final List<? extends PcepObject> attributes) {
        return new Report(srp, lsp, List.of(), ero, List.of(), null, List.copyOf(attributes));
    }

    /** Whether an object by its own form states what a path has, and so asks for nothing. */
    public static boolean isActual(final PcepObject object) {
        return object instanceof BandwidthObject bandwidth && bandwidth.existing()
            || object instanceof MetricObject metric && metric.computed() && !metric.bound();
    }

    /** Whether this is the marker that ends state synchronization (RFC 8231 section 5.6). */
    public boolean endOfSync() {
        return lsp.plspId() == 0 && !lsp.sync();
    }

    @Override
    public List<PcepObject> objects() {
        return new ObjectList().add(srp).add(lsp).addAll(associations).add(ero).addAll(actualAttributes).add(rro)
            .addAll(attributes).build();
    }

    @Override
    public Report mapFlags(final Function<PcepObject, ObjectFlags> mapper) {
        return new Report(Flags.mapNullable(srp, mapper), Flags.map(lsp, mapper), Flags.mapAll(associations, mapper),
            Flags.map(ero, mapper), Flags.mapAll(actualAttributes, mapper), Flags.mapNullable(rro, mapper),
            Flags.mapAll(attributes, mapper));
    }

    public Report withSrp(final @Nullable SrpObject newSrp) {
        return new Report(newSrp, lsp, associations, ero, actualAttributes, rro, attributes);
    }

    public Report withLsp(final LspObject newLsp) {
        return new Report(srp, newLsp, associations, ero, actualAttributes, rro, attributes);
    }

    public Report withAssociations(final List<AssociationObject> newAssociations) {
        return new Report(srp, lsp, newAssociations, ero, actualAttributes, rro, attributes);
    }

    public Report withActualAttributes(final List<PcepObject> newActualAttributes) {
        return new Report(srp, lsp, associations, ero, newActualAttributes, rro, attributes);
    }

    public Report withRro(final @Nullable Rro newRro) {
        return new Report(srp, lsp, associations, ero, actualAttributes, newRro, attributes);
    }

    public Report withAttributes(final List<PcepObject> newAttributes) {
        return new Report(srp, lsp, associations, ero, actualAttributes, rro, newAttributes);
    }
}
