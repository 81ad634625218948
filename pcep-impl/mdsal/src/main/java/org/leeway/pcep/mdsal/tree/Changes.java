package org.leeway.pcep.mdsal.tree;

import java.util.List;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidateNode;
import org.opendaylight.yangtools.yang.data.tree.api.ModificationType;

/** Finds the list entries that a transaction changed. */
public final class Changes {
    private Changes() {
    }

    /** Returns the changes to the entries of a list, given the change to its container. */
    public static List<DataTreeCandidateNode> of(final DataTreeCandidateNode container, final NodeIdentifier list) {
        final var change = container.modifiedChild(list);
        return change == null || !happened(change) ? List.of()
            : change.childNodes().stream().filter(Changes::happened).toList();
    }

    /** Returns the entries that exist after their changes. */
    public static List<MapEntryNode> written(final List<DataTreeCandidateNode> changes) {
        return changes.stream().flatMap(change -> change.findDataAfter().stream()).map(MapEntryNode.class::cast)
            .toList();
    }

    private static boolean happened(final DataTreeCandidateNode change) {
        return change.modificationType() != ModificationType.UNMODIFIED && change.dataBefore() != change.dataAfter();
    }
}
