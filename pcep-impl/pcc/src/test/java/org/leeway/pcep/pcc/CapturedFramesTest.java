package org.leeway.pcep.pcc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.route.SrHop;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.testkit.Prerequisites;

/** What the PCEs of Cisco and OpenDaylight really sent. */
class CapturedFramesTest extends Bench {
    @Test
    void createsOpenDaylightsRsvpLsp() throws IOException {
        connect(frame("open_odl"));
        var report = answer(frame("initiate"));
        assertUp(report, 1);
        assertThat(report.lsp().name()).contains("fa933929");
        assertThat(report.setupType()).isEqualTo(PathSetupType.RSVP_TE);
        assertThat(state("fa933929").destination()).isEqualTo(Addresses.parse("40.40.40.40"));
    }

    // These two use subobject type 5, which drafts of RFC 8664 had and the RFC does not.
    @Test
    void declinesOpenDaylightsPreStandardSegments() throws IOException {
        connect(frame("open_odl"));
        assertRefused(frame("initiate2"), 24, 1, 1);
        addDelegatedUpTo(42);
        assertThat(answer(frame("update")).lsp().errorCode()).contains(new LspErrorCodeTlv(4));
    }

    @Test
    void followsCiscosUpdate() throws IOException {
        connect(frame("open_cisco_pce"));
        assertRefused(frame("update_cisco_pce"), 19, 3, 1);
        // Its PLSP-ID is 524303, which would take too many LSPs to reach.
        addDelegatedUpTo(15);
        var report = answer(frame("update_cisco_pce").replace("8000f089", "0000f089"));
        assertUp(report, 1);
        assertThat(report.ero().subobjects()).extracting(hop -> ((SrHop) hop).label().orElseThrow())
            .containsExactly(18005, 18002, 18001);
    }

    // It holds objects of classes 36 and 37, and without RELAX nothing says that they may be ignored.
    @Test
    void refusesCiscosCreationForTheObjectsThatItDoesNotSupport() throws IOException {
        connect(frame("open_cisco_pce"));
        assertRefused(frame("initiate_cisco_pcc"), 4, 1, 1);
    }

    private void addDelegatedUpTo(int plspId) {
        int last = 0;
        while (last < plspId) {
            last = pcc.add(LocalLsp.dynamic("lsp-" + last, TAIL)).plspId();
        }
        pce.take();
    }

    private static String frame(String name) throws IOException {
        return Files.readString(Prerequisites.shared("data/frames/" + name + ".hex")).strip();
    }
}
