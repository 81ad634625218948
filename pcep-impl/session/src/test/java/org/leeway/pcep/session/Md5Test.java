package org.leeway.pcep.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** TCP-MD5 on real sockets. The kernel drops a segment with a wrong signature, so a refusal is silence. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class Md5Test extends Loopback {
    @Test
    void onlyTheRightKeyConnectsAndOtherPeersNeedNone() {
        serve("right");
        var wrong = attempt(ROUTER, signed(SessionConfig.PCC, "wrong"));
        final var none = attempt(ROUTER, SessionConfig.PCC);
        // These two start later on the same thread, so the server has seen the others by the time they are up.
        assertCarries(connect(NEIGHBOR, SessionConfig.PCC));
        assertCarries(connect(ROUTER, signed(SessionConfig.PCC, "right")));
        assertThat(wrong).isNotDone();
        assertThat(none).isNotDone();
        assertThat(pce.failures).isEmpty();
    }

    @Test
    void keysFollowTheListenerAndCanBeChangedAndRemoved() throws IOException {
        serve("first");
        address = server.listen(ANY_PORT);
        connect(ROUTER, signed(SessionConfig.PCC, "first"));
        serve("second");
        assertThat(next(pce.downs).kind()).isEqualTo(DownReason.Kind.RECONFIGURED);
        assertCarries(connect(ROUTER, signed(SessionConfig.PCC, "second")));
        server.reconfigure(peer -> SessionConfig.PCE, Admission.DEFAULT);
        assertThat(next(pce.downs).kind()).isEqualTo(DownReason.Kind.RECONFIGURED);
        assertCarries(connect(ROUTER, SessionConfig.PCC));
    }

    @Test
    void keyThatTheListenerLacksLetsNobodyIn() throws IOException {
        server.reconfigure(peer -> signed(SessionConfig.PCE, "key"));
        try (var socket = socket(ROUTER)) {
            assertThat(rest(socket)).isEmpty();
        }
    }

    @Test
    void keyForAnotherAddressFamilyDoesNoHarm() {
        server.reconfigure(peer -> signed(SessionConfig.PCE, "key"),
            Admission.DEFAULT.withMd5Peers(Set.of(ROUTER, Addresses.of("2001:db8::1"))));
        assertCarries(connect(ROUTER, signed(SessionConfig.PCC, "key")));
    }

    @Test
    void keysThatTheSystemRefusesLeaveTheOldOnes() throws IOException {
        int room = Integer.parseInt(Files.readAllLines(Path.of("/proc/sys/net/core/optmem_max")).get(0));
        serve("old");
        // A key takes more than 80 bytes of that room.
        var peers = IntStream.range(2, room / 80).mapToObj(Addresses::loopback).collect(Collectors.toSet());
        assertThatThrownBy(() -> server.reconfigure(peer -> signed(SessionConfig.PCE, "new"),
            Admission.DEFAULT.withMd5Peers(peers))).hasMessageContaining("optmem_max");
        assertCarries(connect(ROUTER, signed(SessionConfig.PCC, "old")));
        assertCarries(connect(NEIGHBOR, SessionConfig.PCC));
    }

    private void serve(String key) {
        server.reconfigure(peer -> peer.equals(ROUTER) ? signed(SessionConfig.PCE, key) : SessionConfig.PCE,
            Admission.DEFAULT.withMd5Peers(Set.of(ROUTER)));
    }

    private static SessionConfig signed(SessionConfig config, String key) {
        return config.withSecurity(Security.NONE.withMd5Key(new Md5Key(key)));
    }
}
