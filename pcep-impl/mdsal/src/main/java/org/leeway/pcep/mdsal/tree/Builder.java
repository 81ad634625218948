package org.leeway.pcep.mdsal.tree;

import static org.leeway.pcep.mdsal.tree.YangModule.PCEP;

import java.net.InetAddress;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.ChoiceNode;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerChild;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.LeafSetNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.builder.DataContainerNodeBuilder;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

/** Builds a container or a list entry of {@code leeway-pcep}. What is absent or empty is left out. */
public final class Builder<N extends DataContainerNode> {
    /** As many as an LSP usually has, so that its builder need not grow. */
    private static final int MOST_CHILDREN = 16;

    private final DataContainerNodeBuilder<?, N> node;

    private Builder(final DataContainerNodeBuilder<?, N> node) {
        this.node = node;
    }

    public static Builder<ContainerNode> container(final String name) {
        return new Builder<>(ImmutableNodes.newContainerBuilder().withNodeIdentifier(PCEP.id(name)));
    }

    public static Builder<ChoiceNode> choice(final String name) {
        return new Builder<>(ImmutableNodes.newChoiceBuilder().withNodeIdentifier(PCEP.id(name)));
    }

    /** Starts a list entry, with its key leaves. */
    public static Builder<MapEntryNode> entry(final NodeIdentifierWithPredicates id) {
        final var builder =
            new Builder<>(ImmutableNodes.builderFactory().newMapEntryBuilder(MOST_CHILDREN).withNodeIdentifier(id));
        id.entrySet().forEach(key -> builder.leaf(key.getKey().getLocalName(), key.getValue()));
        return builder;
    }

    public static Builder<MapEntryNode> entry(final String list, final String key, final Object value) {
        return entry(id(list, key, value));
    }

    /** Returns a leaf-list that is {@code ordered-by user}. */
    public static LeafSetNode<Object> sequence(final String name, final Collection<?> values) {
        return new Sequence(name, values.stream().map(value -> Sequence.entry(name, value)).toList());
    }

    static NodeIdentifierWithPredicates id(final String list, final String key, final Object value) {
        return NodeIdentifierWithPredicates.of(PCEP.qname(list), PCEP.qname(key), value);
    }

    /** Adds a leaf. A Java enum stands for the YANG enum of the same name, and an address for its text. */
    public Builder<N> leaf(final String name, final Object value) {
        return child(ImmutableNodes.leafNode(PCEP.id(name), plain(value)));
    }

    public Builder<N> optional(final String name, final Optional<?> value) {
        return value.isPresent() ? leaf(name, value.orElseThrow()) : this;
    }

    public Builder<N> optional(final String name, final OptionalLong value, final LongFunction<?> type) {
        return value.isPresent() ? leaf(name, type.apply(value.orElseThrow())) : this;
    }

    public Builder<N> optional(final String name, final OptionalInt value, final LongFunction<?> type) {
        return value.isPresent() ? leaf(name, type.apply(value.orElseThrow())) : this;
    }

    /** Adds a leaf, unless it has the default that the model gives it. */
    public Builder<N> unlessDefault(final String name, final Object value, final Object modelDefault) {
        return value.equals(modelDefault) ? this : leaf(name, value);
    }

    /** Adds a leaf-list that has no order. */
    public Builder<N> leafList(final String name, final Collection<?> values) {
        if (values.isEmpty()) {
            return this;
        }
        final var list = ImmutableNodes.newSystemLeafSetBuilder().withNodeIdentifier(PCEP.id(name));
        values.forEach(value -> list.withChildValue(plain(value)));
        return child(list.build());
    }

    public <T> Builder<N> list(final String name, final Collection<T> items, final Function<T, MapEntryNode> entry) {
        if (items.isEmpty()) {
            return this;
        }
        final var list = ImmutableNodes.builderFactory().newSystemMapBuilder(items.size())
            .withNodeIdentifier(PCEP.id(name));
        items.forEach(item -> list.withChild(entry.apply(item)));
        return child(list.build());
    }

    public Builder<N> child(final DataContainerChild child) {
        node.withChild(child);
        return this;
    }

    public N build() {
        return node.build();
    }

    private static Object plain(final Object value) {
        if (value instanceof Enum<?> constant) {
            return Values.name(constant);
        }
        return value instanceof InetAddress address ? Values.address(address) : value;
    }
}
