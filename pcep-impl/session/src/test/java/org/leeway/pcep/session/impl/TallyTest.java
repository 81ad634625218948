package org.leeway.pcep.session.impl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.session.testing.MemoryNetwork;
import org.leeway.pcep.session.testing.VirtualScheduler;

/** What a session counts and logs. */
class TallyTest {
    @Test
    @SuppressWarnings("checkstyle:RegexpSinglelineJava")
    void unknownSrpFlagsAreAllCountedAndLoggedOnceAMinute() {
        var scheduler = new VirtualScheduler();
        var tally = new Tally(MemoryNetwork.PCE, scheduler::nanoTime);
        var log = new ByteArrayOutputStream();
        // The tests' logger writes to the standard error stream.
        var original = System.err;
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            for (int second = 0; second < 150; second++) {
                tally.inspect(new SrpObject(ObjectFlags.NONE, 0x101, 1, List.of()));
                tally.inspect(SrpObject.of(1, PathSetupType.SR_MPLS).withRemove(true));
                scheduler.advance(Duration.ofSeconds(1));
            }
        } finally {
            System.setErr(original);
        }
        assertThat(tally.snapshot().unknownSrpFlagsRcvd()).isEqualTo(150);
        assertThat(log.toString(StandardCharsets.UTF_8).lines().filter(line -> line.contains("SRP flags 0x00000100")))
            .hasSize(3);
    }
}
