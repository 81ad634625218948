package org.leeway.pcep.pcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.pcc.Wire.ACTIVE;
import static org.leeway.pcep.pcc.Wire.DOWN;
import static org.leeway.pcep.pcc.Wire.RELAX;
import static org.leeway.pcep.pcc.Wire.creation;
import static org.leeway.pcep.pcc.Wire.initiate;
import static org.leeway.pcep.pcc.Wire.newLsp;
import static org.leeway.pcep.pcc.Wire.open;
import static org.leeway.pcep.pcc.Wire.srp;

import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.pcc.emulator.EmulatedDataPlane;
import org.leeway.pcep.session.testing.MemoryNetwork;
import org.leeway.pcep.session.testing.RawPeer;
import org.leeway.pcep.session.testing.VirtualScheduler;

/** A PCC on a virtual clock, and a scripted PCE that talks to it through a real session. */
abstract class Bench {
    static final InetAddress ROUTER_ID = Addresses.parse("192.0.2.1");
    static final InetAddress TAIL = Addresses.parse("192.0.2.9");
    static final PccConfig CONFIG = PccConfig.of(MemoryNetwork.PCE, Addresses.parse("127.0.0.2"))
        .withRouterId(ROUTER_ID).withCapabilities(offer -> offer.withDownCapable(true));
    static final MetricObject DELAY = MetricObject.atMost(MetricType.DELAY, 12_000);
    static final BandwidthObject BANDWIDTH = BandwidthObject.requested(125_000);
    static final LocalLsp STATIC = LocalLsp.explicit("static", TAIL, Ero.ofLabels(16005));
    static final LocalLsp DELEGATED = STATIC.withDelegate(true);

    final VirtualScheduler clock = new VirtualScheduler();
    final MemoryNetwork network = new MemoryNetwork(clock);
    final EmulatedDataPlane plane = new EmulatedDataPlane();
    Pcc pcc = new Pcc(CONFIG, plane, network, clock, PccListener.NONE);
    RawPeer pce;

    void configure(PccConfig config) {
        pcc = new Pcc(config, plane, network, clock, PccListener.NONE);
    }

    void configure(Policy policy) {
        configure(CONFIG.withPolicy(policy));
    }

    /** Brings up a session, and leaves all that follows the Opens to be taken. */
    void handshake(String open) {
        pce = network.rawPce();
        pcc.connect();
        pce.handshake(open);
    }

    /** Configures LSPs, connects to a PCE that offers RELAX and DOWN, and returns the synchronized LSPs. */
    List<Report> connect(LocalLsp... lsps) {
        return connect(open(ACTIVE | RELAX | DOWN), lsps);
    }

    List<Report> connect(String open, LocalLsp... lsps) {
        Stream.of(lsps).forEach(pcc::add);
        handshake(open);
        var reports = reports();
        assertThat(reports).last().matches(Report::endOfSync);
        return reports.subList(0, reports.size() - 1);
    }

    List<Report> reports() {
        return pce.take().stream().flatMap(message -> ((PcRpt) message).reports().stream()).toList();
    }

    Report report() {
        var reports = reports();
        assertThat(reports).hasSize(1);
        return reports.get(0);
    }

    Report answer(String message) {
        pce.send(message);
        return report();
    }

    /** Creates an LSP with SRP-ID 1. */
    Report create(String name, String... tlvs) {
        return answer(initiate(creation(srp(1), newLsp(name, tlvs))));
    }

    /** Asserts that a message gets just one error, which names these SRP-IDs, and changes nothing. */
    void assertRefused(String message, int type, int value, long... srpIds) {
        final var lsps = pcc.lsps();
        final var resources = plane.describe();
        var error = pce.send(message).take(PcErr.class);
        assertThat(error.errors()).containsExactly(new PcepError(type, value));
        assertThat(error.groups().get(0).srps().stream().mapToLong(SrpObject::srpId).toArray()).isEqualTo(srpIds);
        assertThat(pcc.lsps()).isEqualTo(lsps);
        assertThat(plane.describe()).isEqualTo(resources);
        assertThat(pce.isClosed()).isFalse();
    }

    static void assertUp(Report report, long srpId) {
        assertThat(report.srpId()).isEqualTo(srpId);
        assertThat(report.lsp().operational()).isEqualTo(OperationalStatus.UP);
        assertThat(report.lsp().errorCode()).isEmpty();
    }

    static void assertDown(Report report, long srpId, int errorCode) {
        assertThat(report.srpId()).isEqualTo(srpId);
        assertThat(report.lsp().plspId()).isPositive();
        assertThat(report.lsp().operational()).isEqualTo(OperationalStatus.DOWN);
        assertThat(report.lsp().errorCode()).contains(new LspErrorCodeTlv(errorCode));
        assertThat(report.rro()).isNull();
    }

    static void assertPath(Report report, int... labels) {
        assertThat(report.ero().subobjects()).isEqualTo(Ero.ofLabels(labels).subobjects());
    }

    Lsp state(String name) {
        return pcc.lsp(name).orElseThrow();
    }

    void passSeconds(long seconds) {
        clock.advance(Duration.ofSeconds(seconds));
    }
}
