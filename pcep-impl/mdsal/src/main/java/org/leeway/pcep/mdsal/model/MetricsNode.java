package org.leeway.pcep.mdsal.model;

import static org.leeway.pcep.mdsal.tree.YangModule.PCEP;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.path.PathMetrics;
import org.leeway.pcep.mdsal.tree.Values;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.AbstractContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerChild;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

/**
 * The {@code metrics} container as a view of what the PCE holds anyway. Few paths have the same metrics, and a copy
 * would be a tenth of an LSP's memory.
 */
final class MetricsNode extends AbstractContainerNode {
    private final PathMetrics metrics;

    MetricsNode(final PathMetrics metrics) {
        this.metrics = metrics;
    }

    @Override
    public NodeIdentifier name() {
        return PCEP.id("metrics");
    }

    @Override
    public Collection<DataContainerChild> body() {
        final var leaves = new ArrayList<DataContainerChild>();
        metrics.delay().ifPresent(value -> leaves.add(leaf("delay", Uint64.valueOf(value))));
        metrics.delayVariation().ifPresent(value -> leaves.add(leaf("delay-variation", Uint64.valueOf(value))));
        metrics.loss().ifPresent(value -> leaves.add(leaf("loss", Values.percent(value))));
        metrics.teMetric().ifPresent(value -> leaves.add(leaf("te-metric", Uint64.valueOf(value))));
        metrics.igpMetric().ifPresent(value -> leaves.add(leaf("igp-metric", Uint64.valueOf(value))));
        leaves.add(leaf("hop-count", Uint32.valueOf(metrics.hopCount())));
        return leaves;
    }

    @Override
    public @Nullable DataContainerChild childByArg(final @Nullable NodeIdentifier id) {
        return body().stream().filter(leaf -> leaf.name().equals(id)).findFirst().orElse(null);
    }

    @Override
    public int size() {
        return body().size();
    }

    /** That of a map of the values, as for the nodes of YANG Tools that this one equals. */
    @Override
    protected int valueHashCode() {
        return body().stream().mapToInt(leaf -> leaf.name().hashCode() ^ leaf.body().hashCode()).sum();
    }

    @Override
    protected boolean valueEquals(final @Nullable ContainerNode other) {
        return other != null && Set.copyOf(body()).equals(Set.copyOf(other.body()));
    }

    private static DataContainerChild leaf(final String name, final Object value) {
        return ImmutableNodes.leafNode(PCEP.id(name), value);
    }
}
