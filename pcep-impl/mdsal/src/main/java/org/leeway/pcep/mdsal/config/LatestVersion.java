package org.leeway.pcep.mdsal.config;

import com.google.common.collect.MapMaker;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.Printable;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidateNode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Follows a container as a whole. A version is applied once although it is heard of twice, from the commit and from
 * the listener, and of the versions that arrive while one is being applied only the last is.
 */
public abstract class LatestVersion implements Follower {
    private static final Logger LOG = LoggerFactory.getLogger(LatestVersion.class);

    // The listener lags, and must not take us back to these. Both sets go by identity.
    private final Set<NormalizedNode> writtenVersions = Collections.newSetFromMap(new MapMaker().weakKeys().makeMap());
    private final Set<NormalizedNode> deletedVersions = Collections.newSetFromMap(new MapMaker().weakKeys().makeMap());
    private final CompletableFuture<Void> loaded = new CompletableFuture<>();
    private final Executor thread;

    private @Nullable NormalizedNode lastCommitted;
    private @Nullable NormalizedNode latest;
    private CompletableFuture<Void> applied = loaded;
    private boolean offered;
    private boolean queued;

    LatestVersion(final Executor thread) {
        this.thread = thread;
    }

    /** Completes once the versions heard of so far are in force, and not before the first. */
    public final synchronized CompletableFuture<Void> applied() {
        return applied.copy();
    }

    @Override
    public synchronized CompletableFuture<?> committed(final DataTreeCandidateNode change) {
        lastCommitted = change.dataAfter();
        change.findDataAfter().ifPresentOrElse(writtenVersions::add,
            () -> change.findDataBefore().ifPresent(deletedVersions::add));
        offer(lastCommitted);
        return applied();
    }

    @Override
    public final synchronized void changed(final DataTreeCandidateNode change) {
        final var version = change.dataAfter();
        final boolean heard = version != null ? writtenVersions.contains(version)
            : deletedVersions.contains(change.dataBefore());
        if (!heard || version == lastCommitted) {
            offer(version);
        }
    }

    @Override
    public final synchronized void absent() {
        if (!offered) {
            offer(null);
        }
    }

    /**
     * Puts a version in force, on the thread; null is an absent container.
     *
     * @throws IllegalArgumentException if it is not valid, as it may be when it was written while Leeway was stopped
     */
    abstract void apply(@Nullable NormalizedNode version);

    private void offer(final @Nullable NormalizedNode version) {
        if (offered && version == latest) {
            return;
        }
        latest = version;
        if (!queued) {
            queued = true;
            applied = offered ? new CompletableFuture<>() : loaded;
            thread.execute(this::applyLatest);
        }
        offered = true;
    }

    private void applyLatest() {
        final NormalizedNode version;
        final CompletableFuture<Void> done;
        synchronized (this) {
            queued = false;
            version = latest;
            done = applied;
        }
        try {
            apply(version);
        } catch (IllegalArgumentException e) {
            LOG.error("The stored configuration is not in force: {}", Printable.of(String.valueOf(e.getMessage())));
        } finally {
            done.complete(null);
        }
    }
}
