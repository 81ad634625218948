package org.leeway.pcep.pce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.path.ExactPathEngine;
import org.leeway.pcep.pcc.LocalLsp;
import org.leeway.pcep.pcc.Pcc;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.PccListener;
import org.leeway.pcep.pcc.emulator.EmulatedDataPlane;
import org.leeway.pcep.pce.config.ConstraintPolicy;
import org.leeway.pcep.pce.config.PceConfig;
import org.leeway.pcep.pce.config.PceTimers;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.pce.state.Decision;
import org.leeway.pcep.pce.state.DeleteAnswer;
import org.leeway.pcep.pce.state.LspAnswer;
import org.leeway.pcep.pce.state.LspState;
import org.leeway.pcep.pce.state.Outcome;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.testing.MemoryNetwork;
import org.leeway.pcep.session.testing.RawPeer;
import org.leeway.pcep.session.testing.VirtualScheduler;

/** A PCE with real sessions, codec and engine on a virtual clock, and the means to connect routers to it. */
final class Lab {
    final VirtualScheduler clock = new VirtualScheduler();
    final MemoryNetwork network = new MemoryNetwork(clock);
    final MemoryStore store = new MemoryStore(clock);
    Mirror mirror = new Mirror();
    Pce pce;
    Topology topology;
    private PceConfig config = PceConfig.DEFAULT;
    private Process process = new Process(clock);

    /** The clock as one run of the PCE sees it: once that is killed, nothing of it runs any more. */
    private static final class Process implements Scheduler {
        private final Scheduler clock;
        private boolean killed;

        Process(final Scheduler clock) {
            this.clock = clock;
        }

        @Override
        public void execute(final Runnable task) {
            schedule(Duration.ZERO, task);
        }

        @Override
        public Cancellable schedule(final Duration delay, final Runnable task) {
            return clock.schedule(delay, () -> {
                if (!killed) {
                    task.run();
                }
            });
        }

        @Override
        public long nanoTime() {
            return clock.nanoTime();
        }

        @Override
        public Instant now() {
            return clock.now();
        }
    }

    Lab() {
        this(Networks.diamond());
    }

    Lab(final Topology topology) {
        this.topology = topology;
        pce = start();
        offer(true, true);
    }

    /** Sets what the PCE offers in its Open. */
    void offer(final boolean relax, final boolean downCapable) {
        network.listen(peer -> SessionConfig.PCE.withCapabilities(
            Capabilities.PCE.withRelax(relax).withDownCapable(downCapable)), () -> pce.newSessionListener());
        clock.runUntilIdle();
    }

    /** Kills the PCE. Only its store is left. */
    void kill() {
        process.killed = true;
        network.stop();
        pce.close();
        clock.advance(store.latency);
    }

    /** Starts the PCE again from its store. */
    void restart() {
        process = new Process(clock);
        mirror = new Mirror();
        pce = start();
        offer(true, true);
    }

    void configure(final PceConfig next) {
        config = next;
        pce.configure(next);
        clock.runUntilIdle();
    }

    void rule(final ConstraintKind kind, final boolean optional, final boolean override) {
        configure(new PceConfig(new ConstraintPolicy(Map.of(kind, new ConstraintPolicy.Rule(optional, 0, override)),
            Optional.empty()), PceTimers.DEFAULT, Map.of()));
    }

    /** Disables these links, and enables all others. */
    void cut(final String... links) {
        setTopology(Networks.without(topology, links));
    }

    void heal() {
        cut();
    }

    void setTopology(final Topology next) {
        topology = next;
        pce.setTopology(next);
        clock.runUntilIdle();
    }

    /** Writes an intent to the store, as a RESTCONF client would. */
    void write(final Intent intent) {
        store.intents.put(intent.key(), intent);
        pce.intentWritten(intent);
        clock.runUntilIdle();
    }

    void erase(final LspKey key) {
        store.intents.remove(key);
        pce.intentRemoved(key);
        clock.runUntilIdle();
    }

    /** Connects an emulated head end with RELAX and DOWN. */
    Pcc router(final EmulatedDataPlane dataPlane, final LocalLsp... lsps) {
        return router(PccConfig.of(MemoryNetwork.PCE, Networks.HEAD).withCapabilities(all -> all.withDownCapable(true)),
            dataPlane, lsps);
    }

    Pcc router(final LocalLsp... lsps) {
        return router(new EmulatedDataPlane(), lsps);
    }

    Pcc router(final PccConfig settings, final EmulatedDataPlane dataPlane, final LocalLsp... lsps) {
        final var pcc = new Pcc(settings, dataPlane, network, clock, PccListener.NONE);
        Arrays.stream(lsps).forEach(pcc::add);
        pcc.connect();
        clock.runUntilIdle();
        return pcc;
    }

    /** Connects a scripted head end, which has yet to synchronise. */
    RawPeer scripted(final Capabilities offered) {
        return network.rawPcc(Networks.HEAD).handshake(SessionConfig.PCC.withCapabilities(offered));
    }

    /** Connects a scripted head end that has no LSPs. */
    RawPeer scriptedEmpty(final Capabilities offered) {
        return scripted(offered).send(PcRpt.of(Report.END_OF_SYNC));
    }

    LspAnswer create(final Ask ask) {
        return await(pce.createLsp(ask.request()));
    }

    LspAnswer update(final Ask ask) {
        return await(pce.updateLsp(ask.request()));
    }

    DeleteAnswer delete(final String name) {
        return await(pce.deleteLsp(Ask.key(name)));
    }

    /** Lets time pass until a future is done, and throws what it failed with. */
    <T> T await(final CompletableFuture<T> future) {
        clock.runUntilIdle();
        for (int i = 0; i < 1000 && !future.isDone(); i++) {
            clock.advance(Duration.ofMillis(100));
        }
        assertThat(future).isDone();
        try {
            return future.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    void pass(final long seconds) {
        clock.advance(Duration.ofSeconds(seconds));
    }

    LspState lsp(final String name) {
        clock.runUntilIdle();
        return mirror.of(Networks.HEAD).stream().filter(lsp -> lsp.name().equals(name)).findFirst().orElseThrow();
    }

    List<String> links(final String name) {
        return links(lsp(name).outcome());
    }

    static List<String> links(final Outcome outcome) {
        return outcome.route().stream().flatMap(route -> route.links().stream()).map(Link::name).toList();
    }

    List<Decision.Action> actions(final String name) {
        return lsp(name).decisions().stream().map(Decision::action).toList();
    }

    long updatesSent() {
        return mirror.pccs.get(Networks.HEAD).connected().orElseThrow().session().counters().pcupdSent();
    }

    private Pce start() {
        final var started = Pce.start(process, process, new ExactPathEngine(), store, mirror);
        started.configure(config);
        started.setTopology(topology);
        store.intents.values().forEach(started::intentWritten);
        store.withdrawals.forEach(started::withdrawalFound);
        return started;
    }
}
