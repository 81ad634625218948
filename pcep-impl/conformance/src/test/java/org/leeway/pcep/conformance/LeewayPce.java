package org.leeway.pcep.conformance;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.path.ExactPathEngine;
import org.leeway.pcep.pce.IntentStore;
import org.leeway.pcep.pce.Pce;
import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.pce.request.LspRequest;
import org.leeway.pcep.pce.state.PceListener;
import org.leeway.pcep.session.Capabilities;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.transport.PcepServer;

/** Leeway's PCE on a loopback port, with two routers and two intents, so that every case applies. */
final class LeewayPce implements AutoCloseable {
    private static final Inet4Address SOURCE = Run.address("192.0.2.1");
    private static final Inet4Address DESTINATION = Run.address("192.0.2.2");

    private final ScheduledExecutorService loop = Executors.newSingleThreadScheduledExecutor();
    private final ScheduledExecutorService searches = Executors.newScheduledThreadPool(2);
    private final Pce pce = Pce.start(Scheduler.of(loop), searches, new ExactPathEngine(),
        idle(IntentStore.class), idle(PceListener.class));
    private final PcepServer server;
    final InetSocketAddress address;

    LeewayPce(boolean relax, boolean down) throws IOException {
        pce.setTopology(new Topology(
            List.of(Node.builder("head").routerId(SOURCE).nodeSid(16001).build(),
                Node.builder("tail").routerId(DESTINATION).nodeSid(16002).build()),
            List.of(Link.builder("only", "head", "tail").igpMetric(10).teMetric(10).adjacencySid(24001)
                .localAddress(Run.address("198.51.100.1")).remoteAddress(Run.address("198.51.100.2")).build())));
        pce.intentWritten(intent("plain", Set.of()));
        pce.intentWritten(intent("patient", EnumSet.allOf(DownCause.class)));
        server = new PcepServer(
            peer -> SessionConfig.PCE.withCapabilities(Capabilities.PCE.withRelax(relax).withDownCapable(down)),
            pce::newSessionListener);
        address = server.listen(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    }

    static Peer at(InetSocketAddress address) {
        return new Peer.Pce(address, Optional.empty(), Run.PATIENCE);
    }

    static Lab lab() {
        return new Lab().source(SOURCE).destination(DESTINATION).pceInitiates(true);
    }

    @Override
    public void close() {
        server.close();
        pce.close();
        loop.shutdown();
        searches.shutdown();
    }

    /** Only the wire is judged, so every call succeeds and does nothing. */
    private static <T> T idle(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type},
            (proxy, method, arguments) -> CompletableFuture.completedFuture(null)));
    }

    private static Intent intent(String name, Set<DownCause> acceptDown) {
        return new Intent(new LspRequest(new LspKey(InetAddress.getLoopbackAddress(), name), Optional.of(SOURCE),
            Optional.of(DESTINATION), Optional.of(Signalling.SR_MPLS), Optional.empty(), List.of(),
            OptionalLong.empty(), OptionalInt.empty(), List.of(), acceptDown), false);
    }
}
