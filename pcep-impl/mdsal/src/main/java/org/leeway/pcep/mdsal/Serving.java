package org.leeway.pcep.mdsal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.leeway.pcep.api.path.PathEngine;
import org.leeway.pcep.mdsal.config.Guards;
import org.leeway.pcep.mdsal.config.Listening;
import org.leeway.pcep.mdsal.config.SettingsFollower;
import org.leeway.pcep.mdsal.config.TopologyFollower;
import org.leeway.pcep.mdsal.intent.DatastoreIntents;
import org.leeway.pcep.mdsal.intent.IntentFollower;
import org.leeway.pcep.mdsal.intent.IntentReports;
import org.leeway.pcep.mdsal.model.OutcomeNodes;
import org.leeway.pcep.mdsal.state.Notifier;
import org.leeway.pcep.mdsal.state.StateWriter;
import org.leeway.pcep.mdsal.trace.Traces;
import org.leeway.pcep.pce.Pce;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.transport.PcepServer;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMNotificationPublishService;
import org.opendaylight.mdsal.dom.api.DOMRpcProviderService;
import org.opendaylight.yangtools.concepts.Registration;

/**
 * The PCE at work, from its creation until it is closed: all that only one member of a cluster may do. It loads the
 * settings, the topology, the intents and the withdrawals, then takes RPCs, and then lets routers in.
 */
final class Serving implements AutoCloseable {
    private final Threads threads = new Threads();
    private final Scheduler loop = threads.single("pce");
    private final Scheduler settingsThread = threads.single("settings");
    private final List<Registration> registrations = new CopyOnWriteArrayList<>();
    private final StateWriter state;
    private final Pce pce;
    private final PcepServer server;
    private final Listening listening;
    private final Rpcs rpcs;
    private final Traces traces;

    /** Belongs to the settings thread. */
    private boolean stopping;

    Serving(final DOMDataBroker broker, final DOMRpcProviderService rpcService,
            final DOMNotificationPublishService notifications, final PathEngine engine, final Guards guards) {
        final int cores = Runtime.getRuntime().availableProcessors();
        final var outcomes = new OutcomeNodes();
        state = new StateWriter(broker, outcomes, threads.single("state"),
            new Notifier(notifications, outcomes, threads.single("notifications")));
        final var intents = new DatastoreIntents(broker, loop, threads.single("intents"), new ToPce());
        pce = Pce.start(loop, threads.pool("search", Math.max(2, cores)), engine, intents, state);
        server = new PcepServer(peer -> SessionConfig.PCE, pce::newSessionListener);
        traces = new Traces(server::tap, body -> Notifier.offer(notifications, body), threads.single("trace"));
        listening = new Listening(server, settingsThread, state::listening);

        final var settings = new SettingsFollower(settingsThread, pce::configure, server, listening);
        final var topology = new TopologyFollower(threads.single("topology"), pce::setTopology);
        final Supplier<CompletableFuture<Void>> configured =
            () -> CompletableFuture.allOf(settings.applied(), topology.applied());
        rpcs = new Rpcs(pce, configured, intents, state, outcomes, threads.pool("rpc", cores));

        final var written = IntentFollower.ofIntents(intents);
        final var withdrawn = IntentFollower.ofWithdrawals(intents);
        registrations.addAll(List.of(guards.settings().follow(settings), guards.ted().follow(topology),
            guards.intents().follow(written), guards.withdrawals().follow(withdrawn)));
        CompletableFuture.allOf(configured.get(), written.loaded(), withdrawn.loaded())
            .thenRun(() -> settingsThread.execute(() -> open(rpcService)));
    }

    @Override
    public void close() {
        Threads.await(CompletableFuture.runAsync(() -> {
            stopping = true;
            listening.stop();
        }, settingsThread));
        registrations.forEach(Registration::close);
        rpcs.close();
        server.close();
        pce.close();
        Threads.await(CompletableFuture.runAsync(() -> { }, loop));
        Threads.await(state.close());
        threads.close();
    }

    private void open(final DOMRpcProviderService rpcService) {
        if (!stopping) {
            registrations.add(rpcs.register(rpcService, traces));
            listening.start();
        }
    }

    /** The PCE and its store need each other, so the store gets this in the PCE's place. */
    private final class ToPce implements IntentReports {
        @Override
        public void intentWritten(final Intent intent) {
            pce.intentWritten(intent);
        }

        @Override
        public void intentRemoved(final LspKey key) {
            pce.intentRemoved(key);
        }

        @Override
        public void withdrawalFound(final LspKey key) {
            pce.withdrawalFound(key);
        }
    }
}
