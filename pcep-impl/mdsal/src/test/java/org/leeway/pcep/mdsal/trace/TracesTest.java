package org.leeway.pcep.mdsal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.message.Keepalive;
import org.leeway.pcep.mdsal.tree.Builder;
import org.leeway.pcep.mdsal.tree.Data;
import org.leeway.pcep.mdsal.tree.YangModule;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.testing.MemoryNetwork;
import org.leeway.pcep.session.testing.RawPeer;
import org.leeway.pcep.session.testing.RecordingListener;
import org.leeway.pcep.session.testing.VirtualScheduler;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Traces of real sessions, on a virtual clock. */
class TracesTest {
    private static final String PEER = "192.0.2.1";

    private final VirtualScheduler clock = new VirtualScheduler();
    private final MemoryNetwork network = new MemoryNetwork(clock);
    private final List<Data> published = new ArrayList<>();
    private boolean full;
    private final Traces traces =
        new Traces(network::tap, body -> !full && published.add(Data.of(YangModule.PCEP, body)), clock);

    @BeforeEach
    void listen() {
        network.listen(address -> SessionConfig.PCE, RecordingListener::new);
    }

    @Test
    void showsOnePeerFromItsFirstOpen() {
        trace(PEER, 10);
        connect("192.0.2.2");
        connect(PEER).send("200a000807100004");
        clock.runUntilIdle();

        assertThat(published).allMatch(each -> each.string("pcc").orElseThrow().equals(PEER));
        assertThat(headlines()).containsExactly("sent Open", "received Open", "sent Keepalive", "received Keepalive",
            "received PCRpt, malformed", "sent PCErr");
    }

    @Test
    void lastsUntilTheLatestEndAskedFor() {
        final var peer = connect(PEER);
        trace(PEER, 2);
        trace(PEER, 10);
        trace(PEER, 1);
        clock.advance(Duration.ofSeconds(9));
        keepalives(peer, 1);
        clock.advance(Duration.ofSeconds(2));
        keepalives(peer, 1);

        assertThat(headlines()).containsExactly("received Keepalive");
    }

    @Test
    void countsWhatIsOverTheRateEvenIfNothingFollows() {
        final var peer = connect(PEER);
        trace(PEER, 10);
        keepalives(peer, Trace.MAX_PER_SECOND + 7);
        clock.advance(Duration.ofSeconds(1));

        assertThat(headlines()).hasSize(Trace.MAX_PER_SECOND);
        assertThat(published.get(Trace.MAX_PER_SECOND).number("dropped")).hasValue(7);
        keepalives(peer, 1);
        assertThat(published.get(Trace.MAX_PER_SECOND + 1).number("dropped")).isEmpty();
    }

    @Test
    void countsWhatSubscribersHadNoRoomFor() {
        final var peer = connect(PEER);
        trace(PEER, 10);
        full = true;
        keepalives(peer, 3);
        full = false;
        keepalives(peer, 1);

        assertThat(published).singleElement().satisfies(only -> assertThat(only.number("dropped")).hasValue(3));
    }

    @Test
    void limitsTheRoutersTracedAtOnce() {
        for (int i = 1; i <= Traces.MAX_PEERS; i++) {
            trace("192.0.2." + i, 5);
        }
        trace(PEER, 10);
        assertThatThrownBy(() -> trace("192.0.2.99", 5)).hasMessageContaining("16 routers are being traced");
        clock.advance(Duration.ofSeconds(5));
        trace("192.0.2.99", 5);
    }

    private void trace(String peer, int seconds) {
        final var answer = traces.trace(Data.of(YangModule.PCEP,
            Builder.container("input").leaf("pcc", peer).leaf("duration", Uint32.valueOf(seconds)).build()));
        clock.runUntilIdle();
        answer.join();
    }

    private RawPeer connect(String source) {
        return network.rawPcc(Addresses.parse(source)).handshake(SessionConfig.PCC);
    }

    private void keepalives(RawPeer peer, int count) {
        for (int i = 0; i < count; i++) {
            peer.send(Keepalive.INSTANCE);
        }
        clock.runUntilIdle();
    }

    private List<String> headlines() {
        return published.stream().map(each -> each.child("message")).filter(Data::exists)
            .map(message -> message.string("direction").orElseThrow() + " "
                + message.string("text").orElseThrow().lines().findFirst().orElseThrow())
            .toList();
    }
}
