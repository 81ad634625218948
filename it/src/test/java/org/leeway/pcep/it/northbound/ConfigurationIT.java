package org.leeway.pcep.it.northbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.leeway.pcep.it.northbound.Lab.assertBadRequest;
import static org.leeway.pcep.it.northbound.Lab.assertRefused;
import static org.leeway.pcep.it.northbound.Lab.eventually;
import static org.leeway.pcep.it.northbound.Lab.links;
import static org.leeway.pcep.it.northbound.Lab.text;

import java.io.IOException;
import java.net.ConnectException;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.controller.Ports;
import org.leeway.pcep.pcc.PccListener;
import org.leeway.pcep.session.DownReason;

class ConfigurationIT extends WithLab {
    private static final String PCEP = "leeway-pcep:pcep";
    private static final String TED = "leeway-ted:ted";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        down-code-points: {capability-bit: 17} | down-code-points/capability-bit
        down-code-points: {capability-bit: 32} | down-code-points/capability-bit
        down-code-points: {tlv-type: 28} | down-code-points/tlv-type
        timers: {dead-timer: 29} | timers/dead-timer
        listen: {address: '203.0.113.1'} | listen/address
        listen: {port: 0} | listen/port
        listen: {port: 70000} | listen/port
        listen: {address: localhost} | listen/address
        peer: [{address: '::1'}, {address: '0::1'}] | address: another entry
        """)
    void badSettingsAreRefusedWhole(final String leaves, final String message) throws IOException {
        final var before = lab.restconf.get(PCEP + "?content=config");
        final var body = "{pcep: {capabilities: {relax: false}, " + leaves + "}}";

        assertRefused(() -> lab.put(PCEP, body), message);
        assertRefused(() -> lab.patch(PCEP, body), message);
        assertThat(lab.restconf.get(PCEP + "?content=config")).isEqualTo(before);
        lab.connect();
        assertThat(text(lab.session(lab.head), "advertised/relax")).isEqualTo("true");
    }

    @Test
    void badTopologyIsRefusedAndTheOldOneStays() throws IOException {
        assertRefused(() -> lab.put(TED, "{ted: {link: [{name: x, from: p, to: q}]}}"), "from names the unknown node");
        assertRefused(() -> lab.put(TED + "/link=up/to", "{to: nowhere}"), "link 'up': to names the unknown node");
        assertBadRequest(() -> lab.put(TED + "/link=x", "{link: [{name: x, from: a}]}"), "link=x/to: is missing");
        assertRefused(() -> lab.patch(TED, "{ted: {node: [{name: b, node-sid: 16003}]}}"), "node-sid 16003");
        assertRefused(() -> lab.restconf.delete(TED + "/node=c"), "names the unknown node 'c'");

        assertThat(links(lab.compute(""))).isEqualTo(Lab.CHEAP);
    }

    @Test
    void listenerMovesBeforeThePutReturnsAndSessionsStay(final Controller controller) throws IOException {
        final var resets = resets(lab.head);
        try (var taken = new ServerSocket(0, 1, controller.pcepAddress().getAddress())) {
            assertRefused(() -> listenOn(taken.getLocalPort()), "listen/port: cannot listen on");
        }
        final int port = Ports.free();
        try {
            listenOn(port);
            connectOnce(port);
            assertThatThrownBy(() -> connectOnce(controller.pcepAddress().getPort()))
                .isInstanceOf(ConnectException.class);
            eventually(() -> assertThat(text(lab.state("listen"), "port")).isEqualTo(Integer.toString(port)));
            assertThat(text(lab.create("video", ""), "status")).isEqualTo("up");
            assertThat(resets).hasValue(0);
        } finally {
            listenOn(controller.pcepAddress().getPort());
        }
    }

    @Test
    void changeResetsOnlyTheSessionsWhoseOpenItAlters() throws IOException {
        final var other = Lab.address();
        final var ownSwitch = "peer: [{address: '%s', capabilities: {relax: true}}]".formatted(lab.head);
        final var headResets = resets(lab.head);
        final var otherResets = resets(other);

        // The code points are in no Open, because no one is offered the capability.
        lab.configure(ownSwitch + """
            , capabilities: {relax: false}, down-code-points: {capability-bit: 1}, timers: {request-timer: 9},
            constraint-policy: {rule: [{kind: delay, optional: true}]}""");
        eventually(() -> assertThat(text(lab.session(other), "negotiated/relax")).isEqualTo("false"));
        assertThat(text(lab.create("video", ""), "status")).isEqualTo("up");
        assertThat(List.of(headResets.get(), otherResets.get())).containsExactly(0, 1);

        lab.patch(PCEP, "{pcep: {timers: {keepalive-timer: 20}}}");
        eventually(() -> assertThat(List.of(lab.session(lab.head), lab.session(other)))
            .allMatch(session -> text(session, "keepalive-timer").equals("20")));
        assertThat(List.of(headResets.get(), otherResets.get())).containsExactly(1, 2);
    }

    @Test
    void requestBeatsPeerPolicyWhichBeatsGlobalPolicy() throws IOException {
        final var bound = "constraints: {delay: {max: 1500}}";
        assertThat(text(lab.compute(bound), "status")).isEqualTo("no-path");

        lab.configure("constraint-policy: {rule: [{kind: delay, optional: true}]}");
        assertThat(text(lab.compute(bound), "status")).isEqualTo("relaxed");

        lab.patch(PCEP, "{pcep: {peer: [{address: '%s', constraint-policy: {rule: [{kind: delay}]}}]}}"
            .formatted(lab.head));
        lab.connect();
        assertThat(text(lab.create("video", bound), "status")).isEqualTo("no-path");
        assertThat(text(lab.compute(bound + ", pcc: '" + Lab.address() + "'"), "status")).isEqualTo("relaxed");
        assertThat(text(lab.create("video", "constraints: {delay: {max: 1500, optional: true}}"), "relaxed/0/kind"))
            .isEqualTo("delay");
    }

    /** Connects a router, and counts the times that its session ends. */
    private AtomicInteger resets(final String address) {
        final var count = new AtomicInteger();
        lab.connect(lab.router(address, config -> config, new PccListener() {
            @Override
            public void onSessionDown(final DownReason reason) {
                count.incrementAndGet();
            }
        }));
        return count;
    }

    private void listenOn(final int port) throws IOException {
        lab.put(PCEP + "/listen/port", "{port: " + port + "}");
    }

    private static void connectOnce(final int port) throws IOException {
        new Socket(Ports.LOOPBACK, port).close();
    }
}
