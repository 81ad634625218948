package org.leeway.pcep.pce.internal;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.leeway.pcep.api.path.PathEngine;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.pce.IntentStore;
import org.leeway.pcep.pce.Pce;
import org.leeway.pcep.pce.config.PceConfig;
import org.leeway.pcep.pce.request.Intent;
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
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts the PCE's parts together, and brings each call onto its thread, behind the changes that came before it. */
public final class StatefulPce implements Pce {
    private static final Logger LOG = LoggerFactory.getLogger(StatefulPce.class);

    private final Set<CompletableFuture<?>> calls = ConcurrentHashMap.newKeySet();
    private final Executor searches;
    private final PathEngine engine;
    private final World world;
    private final Sweeps sweeps;
    private final Intents intents;
    private final Operations operations;
    private final Queries queries;
    private final Routers routers;

    /** Completes when all that was given so far is in force. */
    private CompletableFuture<Void> inForce = completedFuture(null);
    private volatile Topology newestTopology = Topology.EMPTY;
    private volatile boolean closed;

    public StatefulPce(final Scheduler loop, final Executor searches, final PathEngine engine, final IntentStore store,
            final PceListener listener) {
        this.searches = searches;
        this.engine = engine;
        world = new World(loop, new Network(engine.prepare(Topology.EMPTY)));
        final var publisher = new Publisher(world, listener);
        final var assessor = new Assessor(world, this::ledgerChanged);
        final var planner = new Planner(world, searches);
        final var signaller = new Signaller(world, assessor);
        final var steering = new Steering(world, assessor, publisher, planner, signaller, store);
        final var offers = new Offers(world, assessor);
        sweeps = new Sweeps(world, assessor, publisher, steering);
        intents = new Intents(world, assessor, steering, store);
        operations = new Operations(world, steering, intents);
        queries = new Queries(world, searches);
        final var reports = new Reports(world, assessor, publisher, steering, signaller, offers);
        routers = new Routers(world, publisher, steering, reports, new PathRequests(world, planner, offers));
    }

    @Override
    public void configure(final PceConfig config) {
        inTurn(() -> sweeps.configure(config));
    }

    @Override
    public synchronized void setTopology(final Topology topology) {
        newestTopology = topology;
        // A burst of changes prepares only the newest.
        inForce = logged(inForce.thenComposeAsync(done -> {
            final var newest = newestTopology;
            return newest == world.network.topology() ? completedFuture(null)
                : completedFuture(engine.prepare(newest)).thenAcceptAsync(sweeps::topologyChanged, world.loop);
        }, searches));
    }

    @Override
    public void intentWritten(final Intent intent) {
        inTurn(() -> intents.written(intent));
    }

    @Override
    public void intentRemoved(final LspKey key) {
        inTurn(() -> intents.removed(key));
    }

    @Override
    public void withdrawalFound(final LspKey key) {
        inTurn(() -> intents.withdrawalFound(key));
    }

    @Override
    public SessionListener newSessionListener() {
        return new Inbox(world.loop, routers, changesSoFar());
    }

    @Override
    public CompletableFuture<PathAnswer> computePath(final PathQuery query) {
        return call(() -> queries.answer(query), searches);
    }

    @Override
    public CompletableFuture<LspAnswer> createLsp(final LspRequest request) {
        return call(() -> operations.create(request), world.loop);
    }

    @Override
    public CompletableFuture<LspAnswer> updateLsp(final LspRequest request) {
        return call(() -> operations.update(request), world.loop);
    }

    @Override
    public CompletableFuture<DeleteAnswer> deleteLsp(final LspKey key) {
        return call(() -> operations.delete(key), world.loop);
    }

    @Override
    public void close() {
        closed = true;
        List.copyOf(calls).forEach(call -> call.completeExceptionally(stopping()));
    }

    private void ledgerChanged(final Ledger.Change change) {
        sweeps.ledgerChanged(change);
    }

    private synchronized void inTurn(final Runnable change) {
        inForce = logged(inForce.thenRunAsync(change, world.loop));
    }

    private synchronized CompletableFuture<Void> changesSoFar() {
        return inForce;
    }

    private <T> CompletableFuture<T> call(final Supplier<CompletableFuture<T>> request, final Executor executor) {
        if (calls.size() >= PceLimits.CALLS) {
            return CompletableFuture.failedFuture(
                new UnavailableException(PceLimits.CALLS + " requests are waiting for an answer already"));
        }
        final var answer = new CompletableFuture<T>();
        calls.add(answer);
        answer.whenComplete((value, failure) -> calls.remove(answer));
        if (closed) {
            answer.completeExceptionally(stopping());
        } else {
            Futures.forward(changesSoFar().thenComposeAsync(done -> request.get(), executor), answer);
        }
        return answer;
    }

    private CompletableFuture<Void> logged(final CompletableFuture<Void> change) {
        return change.exceptionally(failure -> {
            if (!closed) {
                LOG.error("A change could not be applied", failure);
            }
            return null;
        });
    }

    private static UnavailableException stopping() {
        return new UnavailableException("the PCE is stopping");
    }
}
