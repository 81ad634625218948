package org.leeway.pcep.mdsal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.codec.PcepCodec;

class MessageTextTest {
    @Test
    void showsEachObjectWithItsFlagsAndTlvs() {
        final var lsp = LspObject.of(7).withDelegate(true).withOperational(OperationalStatus.GOING_UP)
            .withName("a\n\033[2Jb").withTlv(new LspErrorCodeTlv(4));
        final var report = Report.of(SrpObject.of(3, PathSetupType.SR_MPLS), lsp, Ero.ofLabels(16002, 24003),
            List.of(BandwidthObject.requested(1.25e9f),
                MetricObject.atMost(MetricType.TE, 12).withFlags(ObjectFlags.IGNORED)));

        assertThat(MessageText.of(PcRpt.of(report)).lines()).containsExactly(
            "PCRpt",
            "SRP [P] flags=0x0 srp-id=3 PATH-SETUP-TYPE(SR-MPLS)",
            "LSP [P] plsp-id=7 flags=0x41<delegate,operational=going-up> SYMBOLIC-PATH-NAME(\"a\\" + "u000a\\"
                + "u001b[2Jb\") LSP-ERROR-CODE(4 Unacceptable parameters)",
            "ERO [P] 16002 24003",
            "BANDWIDTH [P] bytes-per-second=1250000000",
            "METRIC [I] type=TE metric bound value=12");
    }

    @Test
    void namesErrors() {
        assertThat(MessageText.of(PcErr.of(new PcepError(6, 8)))).contains("error=6/8 (LSP object missing)");
    }

    @Test
    void saysWhatIsWrongWithAMalformedMessage() {
        // A PCRpt with only an empty ERO.
        final var frame = Unpooled.wrappedBuffer(HexFormat.of().parseHex("200a000807100004"));
        assertThat(MessageText.of(PcepCodec.decode(frame).faults().get(0)))
            .startsWith("PCRpt, malformed\n").endsWith("error=6/8 (LSP object missing)");
    }

    @Test
    void cutsALongMessageBetweenCharacters() {
        for (var start : List.of("", "x")) {
            final var report = Report.of(null, LspObject.of(1).withName(start + "😀".repeat(5000)), Ero.EMPTY,
                List.of());
            assertThat(MessageText.of(new PcRpt(Collections.nCopies(3, report))))
                .hasSizeLessThanOrEqualTo(MessageText.MAX_LENGTH).endsWith("😀 ... (cut)");
        }
    }
}
