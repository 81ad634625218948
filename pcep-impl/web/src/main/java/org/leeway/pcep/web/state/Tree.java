package org.leeway.pcep.web.state;

import com.google.common.collect.Collections2;
import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerChild;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.LeafNode;
import org.opendaylight.yangtools.yang.data.api.schema.LeafSetNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapNode;

/**
 * A view of a container or a list entry in a snapshot; one that does not exist reads as empty. It copies nothing, where
 * the generated bindings would build an object for each LSP.
 */
public record Tree(Model model, @Nullable DataContainerNode node) {
    public boolean exists() {
        return node != null;
    }

    public boolean has(final String name) {
        return find(name) != null;
    }

    public Tree child(final String name) {
        return new Tree(model, (DataContainerNode) find(name));
    }

    public Collection<Tree> list(final String name) {
        return find(name) instanceof MapNode list
            ? Collections2.transform(list.body(), entry -> new Tree(model, entry)) : List.of();
    }

    /** Returns the entry of a list with one key. */
    public Tree entry(final String name, final String key, final Object value) {
        return new Tree(model, find(name) instanceof MapNode list ? list.childByArg(NodeIdentifierWithPredicates.of(
            model.id(name).getNodeType(), model.id(key).getNodeType(), value)) : null);
    }

    public Collection<String> texts(final String name) {
        return find(name) instanceof LeafSetNode<?> list
            ? Collections2.transform(list.body(), entry -> entry.body().toString()) : List.of();
    }

    /** Returns a leaf as text, which is empty if the leaf is absent. */
    public String text(final String name) {
        return find(name) instanceof LeafNode<?> leaf ? leaf.body().toString() : "";
    }

    /** Returns a whole number, which is 0 if the leaf is absent. */
    public long number(final String name) {
        return find(name) instanceof LeafNode<?> leaf ? ((Number) leaf.body()).longValue() : 0;
    }

    public boolean isTrue(final String name) {
        return find(name) instanceof LeafNode<?> leaf && Boolean.TRUE.equals(leaf.body());
    }

    private @Nullable DataContainerChild find(final String name) {
        final var parent = node;
        return parent == null ? null : parent.childByArg(model.id(name));
    }
}
