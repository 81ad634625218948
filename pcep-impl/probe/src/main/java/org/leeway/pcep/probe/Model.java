package org.leeway.pcep.probe;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.common.QNameModule;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerChild;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.LeafNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

/** The names of a YANG module in the running controller. */
final class Model {
    private final Map<String, NodeIdentifier> identifiers = new ConcurrentHashMap<>();
    private final QNameModule module;

    Model(final DOMSchemaService schemas, final String name) {
        module = schemas.getGlobalContext().findModules(name).iterator().next().getQNameModule();
    }

    NodeIdentifier id(final String name) {
        return identifiers.computeIfAbsent(name, key -> NodeIdentifier.create(QName.create(module, key).intern()));
    }

    NodeIdentifierWithPredicates key(final String list, final String leaf, final Object value) {
        return NodeIdentifierWithPredicates.of(id(list).getNodeType(), id(leaf).getNodeType(), value);
    }

    LeafNode<Object> leaf(final String name, final Object value) {
        return ImmutableNodes.leafNode(id(name), value);
    }

    ContainerNode container(final String name, final DataContainerChild... children) {
        return ImmutableNodes.newContainerBuilder().withNodeIdentifier(id(name)).withValue(List.of(children)).build();
    }

    /** Builds an entry of a list that has one key. */
    MapEntryNode entry(final String list, final String leaf, final Object value, final DataContainerChild... others) {
        return ImmutableNodes.newMapEntryBuilder().withNodeIdentifier(key(list, leaf, value))
            .withValue(List.of(others)).withChild(leaf(leaf, value)).build();
    }

    boolean has(final DataContainerNode node, final String leaf, final Object value) {
        final var child = node.childByArg(id(leaf));
        return child != null && value.equals(child.body());
    }

    Collection<MapEntryNode> entries(final DataContainerNode node, final String list) {
        return node.childByArg(id(list)) instanceof MapNode map ? map.body() : List.of();
    }
}
