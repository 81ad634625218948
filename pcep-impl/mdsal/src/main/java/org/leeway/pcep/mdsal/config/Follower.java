package org.leeway.pcep.mdsal.config;

import java.util.concurrent.CompletableFuture;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidateNode;

/** Acts on the changes to one container of the configuration datastore. No method may block. */
public interface Follower {
    /**
     * Checks a change against what only the running PCE knows.
     *
     * @throws IllegalArgumentException to refuse it
     */
    default void check(final DataTreeCandidateNode change) {
        // Most changes are right or wrong in themselves.
    }

    /**
     * Hears of a change before its writer does, where the datastore runs commit cohorts on this cluster member.
     *
     * @return what the writer should wait for
     */
    CompletableFuture<?> committed(DataTreeCandidateNode change);

    /** Hears of what is there at first and of every change, in order, some time after the commit. */
    void changed(DataTreeCandidateNode change);

    /** Hears that there is nothing at first. */
    void absent();
}
