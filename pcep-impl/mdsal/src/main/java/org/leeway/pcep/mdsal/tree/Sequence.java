package org.leeway.pcep.mdsal.tree;

import static org.leeway.pcep.mdsal.tree.YangModule.PCEP;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeWithValue;
import org.opendaylight.yangtools.yang.data.api.schema.AbstractUserLeafSetNode;
import org.opendaylight.yangtools.yang.data.api.schema.LeafSetEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.UserLeafSetNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

/**
 * A short leaf-list that is {@code ordered-by user}, as a plain list of entries that others may share. YANG Tools' own
 * has a hash table, which for the links of a path is a third of what an LSP costs.
 */
public final class Sequence extends AbstractUserLeafSetNode<Object> {
    private final NodeIdentifier name;
    private final List<LeafSetEntryNode<Object>> entries;

    /** Of equal entries, the first counts. */
    public Sequence(final String name, final List<LeafSetEntryNode<Object>> entries) {
        this.name = PCEP.id(name);
        final var distinct = new ArrayList<LeafSetEntryNode<Object>>(entries.size());
        for (var entry : entries) {
            if (find(distinct, entry.body()) == null) {
                distinct.add(entry);
            }
        }
        this.entries = List.copyOf(distinct);
    }

    public static LeafSetEntryNode<Object> entry(final String name, final Object value) {
        return ImmutableNodes.leafSetEntry(PCEP.qname(name), value);
    }

    @Override
    public NodeIdentifier name() {
        return name;
    }

    @Override
    public @Nullable LeafSetEntryNode<Object> childByArg(final @Nullable NodeWithValue<?> id) {
        return id == null || !id.getNodeType().equals(name.getNodeType()) ? null : find(entries, id.getValue());
    }

    @Override
    public LeafSetEntryNode<Object> childAt(final int position) {
        return entries.get(position);
    }

    @Override
    public int size() {
        return entries.size();
    }

    @Override
    protected Collection<LeafSetEntryNode<Object>> value() {
        return entries;
    }

    @Override
    protected Collection<LeafSetEntryNode<Object>> wrappedValue() {
        return entries;
    }

    /** That of a map of the entries, as for the nodes of YANG Tools that this one equals. */
    @Override
    protected int valueHashCode() {
        return entries.stream().mapToInt(entry -> entry.name().hashCode() ^ entry.hashCode()).sum();
    }

    @Override
    protected boolean valueEquals(final @Nullable UserLeafSetNode<Object> other) {
        return other != null && Iterables.elementsEqual(entries, other.body());
    }

    private static @Nullable LeafSetEntryNode<Object> find(final List<LeafSetEntryNode<Object>> entries,
            final Object value) {
        for (var entry : entries) {
            if (entry.body().equals(value)) {
                return entry;
            }
        }
        return null;
    }
}
