package org.leeway.pcep.conformance;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import org.leeway.pcep.pcc.LocalLsp;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.Timeouts;
import org.leeway.pcep.pcc.emulator.Emulator;
import org.leeway.pcep.pcc.emulator.Hop;
import org.leeway.pcep.pcc.emulator.Router;

/** Leeway's PCC, set up so that every case applies. */
final class LeewayPcc implements AutoCloseable {
    private static final int UNREACHABLE_LABEL = 16999;
    private static final Inet4Address UNREACHABLE_HOP = Run.address("192.0.2.99");

    private final Emulator emulator = new Emulator();
    final Router router;

    LeewayPcc(InetSocketAddress pce, boolean relax, boolean down) {
        router = emulator.add(PccConfig.of(pce, InetAddress.getLoopbackAddress())
            .withCapabilities(capabilities -> capabilities.withRelax(relax).withDownCapable(down))
            .withTimeouts(Timeouts.DEFAULT.withBackoff(Duration.ofMillis(1), Duration.ofMillis(1))));
        router.change(plane -> {
            plane.setReachable(new Hop.Label(UNREACHABLE_LABEL), false);
            plane.setReachable(new Hop.Address(UNREACHABLE_HOP), false);
        });
        router.add(LocalLsp.requested("asks", Run.address("192.0.2.9")));
        router.connect();
    }

    static Peer.Pcc listen() throws IOException {
        return new Peer.Pcc(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), Run.PATIENCE);
    }

    static Lab lab() {
        return new Lab().unreachableLabel(UNREACHABLE_LABEL).unreachableHop(UNREACHABLE_HOP).bindingLabel(15000)
            .pccRequests(true);
    }

    @Override
    public void close() {
        emulator.close();
    }
}
