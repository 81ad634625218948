package org.leeway.pcep.restconf;

import java.util.Optional;
import java.util.stream.Collectors;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNodeContainer;
import org.opendaylight.yangtools.yang.model.api.DataNodeContainer;
import org.opendaylight.yangtools.yang.model.api.DataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.ElementCountConstraint;
import org.opendaylight.yangtools.yang.model.api.ElementCountConstraintAware;
import org.opendaylight.yangtools.yang.model.api.MandatoryAware;

/** Checks {@code mandatory} and {@code max-elements}. The datastore does too, but RESTCONF loses its message. */
final class Completeness {
    private Completeness() {
    }

    /** Returns the first fault in a node that replaces what is stored, with its path. */
    static Optional<String> fault(final DataSchemaNode schema, final NormalizedNode node) {
        final var name = schema.getQName().getLocalName();
        if (schema instanceof ElementCountConstraintAware list && node instanceof NormalizedNodeContainer<?> entries
                && !(node instanceof MapEntryNode)) {
            final int limit = list.getElementCountConstraint().map(ElementCountConstraint::getMaxElements)
                .orElse(Integer.MAX_VALUE);
            return entries.size() > limit
                ? Optional.of(name + ": has " + entries.size() + " entries, and may have " + limit)
                : entries.body().stream().flatMap(entry -> fault(schema, entry).stream()).findFirst();
        }
        if (schema instanceof DataNodeContainer parent && node instanceof DataContainerNode data) {
            final var keys = data instanceof MapEntryNode entry
                ? entry.name().values().stream().map(Object::toString).collect(Collectors.joining(",", "=", "")) : "";
            return parent.getChildNodes().stream().flatMap(child -> childFault(child, data).stream()).findFirst()
                .map(fault -> name + keys + "/" + fault);
        }
        return Optional.empty();
    }

    private static Optional<String> childFault(final DataSchemaNode schema, final DataContainerNode parent) {
        final var child = parent.childByArg(new NodeIdentifier(schema.getQName()));
        if (child != null) {
            return fault(schema, child);
        }
        return schema instanceof MandatoryAware leaf && leaf.isMandatory()
            ? Optional.of(schema.getQName().getLocalName() + ": is missing") : Optional.empty();
    }
}
