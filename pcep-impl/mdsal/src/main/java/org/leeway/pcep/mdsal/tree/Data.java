package org.leeway.pcep.mdsal.tree;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.pce.request.InvalidRequestException;
import org.opendaylight.yangtools.yang.common.Decimal64;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerChild;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.LeafNode;
import org.opendaylight.yangtools.yang.data.api.schema.LeafSetNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;

/**
 * Reads a container or a list entry as it was written. Unlike the generated bindings it tells a leaf that was left out
 * from one that has its default. What is wrong is an {@link InvalidRequestException} with the path of the leaf.
 */
public final class Data {
    private final YangModule module;
    private final @Nullable Data parent;
    private final @Nullable DataContainerNode node;

    private Data(final YangModule module, final @Nullable Data parent, final @Nullable NormalizedNode node) {
        this.module = module;
        this.parent = parent;
        this.node = (DataContainerNode) node;
    }

    /** Reads a container or a list entry; null reads as an empty one. */
    public static Data of(final YangModule module, final @Nullable NormalizedNode node) {
        return new Data(module, null, node);
    }

    public boolean exists() {
        return node != null;
    }

    /** Returns a container or a choice, which is empty if it does not exist. */
    public Data child(final String name) {
        return new Data(module, this, find(name));
    }

    public List<Data> list(final String name) {
        return entries(name).stream().map(entry -> new Data(module, this, entry)).toList();
    }

    public Collection<MapEntryNode> entries(final String name) {
        return find(name) instanceof MapNode list ? list.body() : List.of();
    }

    public Optional<MapEntryNode> entry(final String name, final NodeIdentifierWithPredicates id) {
        return find(name) instanceof MapNode list ? list.findChildByArg(id) : Optional.empty();
    }

    public <T> List<T> leafList(final String name, final Class<T> type) {
        return find(name) instanceof LeafSetNode<?> list
            ? list.body().stream().map(entry -> type.cast(entry.body())).toList() : List.of();
    }

    public Optional<String> string(final String name) {
        return leaf(name, String.class);
    }

    public Optional<Boolean> bool(final String name) {
        return leaf(name, Boolean.class);
    }

    public OptionalLong number(final String name) {
        return find(name) instanceof LeafNode<?> leaf ? OptionalLong.of(((Number) leaf.body()).longValue())
            : OptionalLong.empty();
    }

    /** Returns a number whose range in the model fits an int. */
    public OptionalInt integer(final String name) {
        return find(name) instanceof LeafNode<?> leaf ? OptionalInt.of(((Number) leaf.body()).intValue())
            : OptionalInt.empty();
    }

    public OptionalDouble decimal(final String name) {
        return leaf(name, Decimal64.class).map(value -> OptionalDouble.of(value.decimalValue().doubleValue()))
            .orElse(OptionalDouble.empty());
    }

    public <E extends Enum<E>> Optional<E> constant(final String name, final Class<E> type) {
        return string(name).map(text -> Values.constant(type, text)
            .orElseThrow(() -> invalid(name, "'" + text + "' is not known")));
    }

    public Optional<InetAddress> address(final String name) {
        return string(name).map(text -> Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(text))
            .orElseThrow(() -> invalid(name, "'" + text + "' is not an IP address")));
    }

    /** Enforces {@code mandatory}, which RESTCONF does not for the input of an RPC. */
    public Supplier<InvalidRequestException> missing(final String name) {
        return () -> invalid(name, "is missing");
    }

    /** Enforces {@code max-elements}, which RESTCONF does not for the input of an RPC. */
    public <T> List<T> atMost(final int limit, final String name, final List<T> items) {
        if (items.size() > limit) {
            throw invalid(name, "has " + items.size() + " entries, and may have " + limit);
        }
        return items;
    }

    public InvalidRequestException invalid(final String name, final String problem) {
        return new InvalidRequestException(Printable.of(path() + name), Printable.of(problem));
    }

    /** Runs a constructor that checks its arguments, and blames a leaf for what it refuses. */
    public <T> T check(final String name, final Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(Printable.of(path() + name + ": " + e.getMessage()), e);
        }
    }

    /** Returns a fault in a leaf of this node, with the path of this node before it. */
    public IllegalArgumentException within(final InvalidRequestException fault) {
        return new IllegalArgumentException(Printable.of(path() + fault.getMessage()), fault);
    }

    private String path() {
        final var above = parent == null ? "" : parent.path();
        if (node instanceof MapEntryNode entry) {
            return above + entry.name().getNodeType().getLocalName() + entry.name().values().stream()
                .map(Object::toString).collect(Collectors.joining(",", "=", "/"));
        }
        return parent != null && node instanceof ContainerNode container
            ? above + container.name().getNodeType().getLocalName() + "/" : above;
    }

    private <T> Optional<T> leaf(final String name, final Class<T> type) {
        return find(name) instanceof LeafNode<?> leaf ? Optional.of(type.cast(leaf.body())) : Optional.empty();
    }

    private @Nullable DataContainerChild find(final String name) {
        return node == null ? null : node.childByArg(module.id(name));
    }
}
