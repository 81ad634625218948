package org.leeway.pcep.pce;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.leeway.pcep.api.path.PathEngine;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.pce.config.PceConfig;
import org.leeway.pcep.pce.internal.StatefulPce;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.InvalidRequestException;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.pce.request.LspRequest;
import org.leeway.pcep.pce.request.PathQuery;
import org.leeway.pcep.pce.request.UnavailableException;
import org.leeway.pcep.pce.state.DeleteAnswer;
import org.leeway.pcep.pce.state.LspAnswer;
import org.leeway.pcep.pce.state.PathAnswer;
import org.leeway.pcep.pce.state.PceListener;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.SessionListener;

/**
 * A stateful PCE. Any thread may call any method, and none blocks. A request sees every configuration and topology
 * that was given before it. Its future fails with {@link InvalidRequestException} or {@link UnavailableException}.
 */
public interface Pce extends AutoCloseable {
    /**
     * Starts a PCE with the default configuration and no topology.
     *
     * @param loop the one thread that holds its state, and its clock
     * @param searches where paths are searched; with two threads or more, questions do not wait for placements
     */
    static Pce start(final Scheduler loop, final Executor searches, final PathEngine engine, final IntentStore store,
            final PceListener listener) {
        return new StatefulPce(loop, searches, engine, store, listener);
    }

    void configure(PceConfig config);

    /** Replaces the topology, and repairs, relaxes or restores the LSPs that the change affects. */
    void setTopology(Topology topology);

    /** Takes an intent that was in the store at the start, or that someone else has written there. */
    void intentWritten(Intent intent);

    /** Deletes the LSP of an intent that someone else has removed from the store. */
    void intentRemoved(LspKey key);

    /** Goes on with a deletion that was in the store at the start. An intent with the same key wins. */
    void withdrawalFound(LspKey key);

    /** Returns the listener for one connection. */
    SessionListener newSessionListener();

    /** Finds the path that an LSP would get now, and changes nothing. */
    CompletableFuture<PathAnswer> computePath(PathQuery query);

    /** Creates an LSP. Its intent is stored before anything is sent, and kept unless the answer is a failure. */
    CompletableFuture<LspAnswer> createLsp(LspRequest request);

    /** Gives a delegated LSP a new intent. After a failure, the LSP and its intent are as they were. */
    CompletableFuture<LspAnswer> updateLsp(LspRequest request);

    /** Deletes an LSP that this PCE created, and its intent. */
    CompletableFuture<DeleteAnswer> deleteLsp(LspKey key);

    /** Fails the requests that have no answer yet. The sessions and the threads are the caller's to stop. */
    @Override
    void close();
}
