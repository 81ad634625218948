package org.leeway.pcep.mdsal.config;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.mdsal.model.TopologyReader;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidateNode;

/** Hands each version of the {@code ted} container on as a topology. */
public final class TopologyFollower extends LatestVersion {
    private final TopologyReader reader = new TopologyReader();
    private final Consumer<Topology> target;

    public TopologyFollower(final Executor thread, final Consumer<Topology> target) {
        super(thread);
        this.target = target;
    }

    /** Lets the writer go on, so that a burst of edits to a large network costs one rebuild. The RPCs wait instead. */
    @Override
    public synchronized CompletableFuture<?> committed(final DataTreeCandidateNode change) {
        super.committed(change);
        return completedFuture(null);
    }

    @Override
    void apply(final @Nullable NormalizedNode version) {
        target.accept(reader.read(version));
    }
}
