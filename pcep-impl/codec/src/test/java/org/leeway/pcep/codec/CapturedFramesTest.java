package org.leeway.pcep.codec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.pcep.codec.Frames.bytes;
import static org.leeway.pcep.codec.Frames.good;
import static org.leeway.pcep.codec.Frames.ip;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.Open;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.message.Request;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.EndPointsObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.LspaObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.ObjectiveFunctionObject;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.object.UnknownObject;
import org.leeway.pcep.api.route.Nai;
import org.leeway.pcep.api.route.PrefixHop;
import org.leeway.pcep.api.route.SrHop;
import org.leeway.pcep.api.route.UnknownSubobject;
import org.leeway.pcep.api.tlv.LspIdentifiersTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.PathSetupTypeCapabilityTlv;
import org.leeway.pcep.api.tlv.SrCapabilityTlv;
import org.leeway.pcep.api.tlv.StatefulCapabilityTlv;
import org.leeway.pcep.api.tlv.VendorBindingTlv;
import org.leeway.pcep.api.tlv.VendorInformationTlv;
import org.leeway.pcep.testkit.Prerequisites;

/** Messages that FRRouting, Cisco and OpenDaylight really sent. */
class CapturedFramesTest {
    private static final String FRR = "frr-8.4.4-session.hex";

    @Test
    void everyCapturedMessageDecodes() throws IOException {
        try (var files = Files.list(Prerequisites.shared("data/frames"))) {
            for (var file : files.toList()) {
                final var messages = read(file.getFileName().toString());
                assertFalse(messages.isEmpty(), file.toString());
                for (var one : messages) {
                    assertEquals(one, good(Message.class, Bytes.of(PcepCodec.encode(one)).toString()));
                }
            }
        }
    }

    @Test
    void frrSessionEncodesToTheSameBytes() throws IOException {
        assertEquals(hex(FRR),
            read(FRR).stream().map(one -> Bytes.of(PcepCodec.encode(one)).toString()).collect(Collectors.joining()));
    }

    @Test
    void frrOpensAndSynchronizes() throws IOException {
        final var session = read(FRR);

        assertEquals(Open.of(30, 120, 0, List.of(new StatefulCapabilityTlv(5),
            new PathSetupTypeCapabilityTlv(List.of(PathSetupType.SR_MPLS), List.of(new SrCapabilityTlv(false, false,
            10))))), session.get(0));
        assertEquals(PcRpt.of(Report.of(SrpObject.of(0, PathSetupType.SR_MPLS),
            LspObject.of(1).withSync(true).withOperational(OperationalStatus.GOING_UP)
                .withTlv(LspIdentifiersTlv.of(ip("127.0.0.2"), 0, 0, ip("192.0.2.2")))
                .withName("EXPL-CP1").withTlv(new VendorBindingTlv(1111)),
            Ero.ofLabels(16010, 16020), List.of())), session.get(4));
        final var marker = ((PcRpt) session.get(5)).reports().get(0);
        assertTrue(marker.endOfSync());
        assertTrue(marker.lsp().identifiers().orElseThrow().allPaths());
    }

    @Test
    void frrRequestsWithRequiredAndOptionalBounds() throws IOException {
        assertEquals(PcReq.of(Request.of(RpObject.of(1, PathSetupType.SR_MPLS).withSupplyObjectiveFunction(true),
            EndPointsObject.of(ip("127.0.0.2"), ip("192.0.2.3")), List.of(
                new LspaObject(ObjectFlags.REQUIRED, 1, 6, 0, 4, 4, 0, List.of()),
                BandwidthObject.requested(1_000_000),
                MetricObject.atMost(MetricType.DELAY, 5000).withFlags(ObjectFlags.NONE),
                MetricObject.atMost(MetricType.TE, 100),
                ObjectiveFunctionObject.of(1).withFlags(ObjectFlags.REQUIRED)))), read(FRR).get(6));
    }

    @Test
    void frrIsAskedToCreateAndDeleteAndAnswers() throws IOException {
        final var session = read(FRR);

        assertEquals(OptionalLong.of(7), ((PcInitiate) session.get(17)).requests().get(0).color());
        assertEquals(PcInitiate.of(InitiateRequest.Delete.of(SrpObject.of(104, PathSetupType.SR_MPLS), 3)),
            session.get(20));
        final var removal = ((PcRpt) session.get(21)).reports().get(0);
        assertTrue(removal.srp().remove() && removal.lsp().remove() && removal.lsp().create());
        assertEquals(PcErr.of(PcepError.UNKNOWN_REQUEST), session.get(25));
    }

    @Test
    void earlyOpensHaveTheSrCapabilityAtTheTopLevel() throws IOException {
        assertEquals(List.of(Open.of(60, 120, 0, List.of(new StatefulCapabilityTlv(5), new SrCapabilityTlv(false, false,
            10)))), read("open_cisco_pce.hex"));
        final var odl = Open.of(30, 120, 85, List.of(new StatefulCapabilityTlv(0x3f), new SrCapabilityTlv(false, false,
            0)));
        assertEquals(List.of(odl), read("open_odl.hex"));
        assertEquals(List.of(odl, read("initiate2.hex").get(0)), read("open_initiate_odl.hex"));
    }

    @Test
    void ciscoReport() throws IOException {
        final var report = ((PcRpt) read("report_cisco_pcc.hex").get(0)).reports().get(0);

        assertEquals(0x8000f, report.lsp().plspId());
        assertEquals(Optional.of("cfg_R6-to-R1\0"), report.lsp().name());
        assertEquals(OptionalInt.of(24023), report.lsp().bindingLabel());
        assertEquals(ObjectFlags.NONE, report.lsp().flags());
        assertTrue(report.ero().isEmpty());
        assertEquals(List.of(9, 5, 5, 6, 6), report.attributes().stream().map(PcepObject::objectClass).toList());
        assertEquals(new UnknownObject(ObjectFlags.REQUIRED, 5, 5, Bytes.ofHex("00000000")),
            report.attributes().get(2));
    }

    @Test
    void ciscoUpdateAndCreation() throws IOException {
        final var update = ((PcUpd) read("update_cisco_pce.hex").get(0)).updates().get(0);
        assertEquals(SrHop.ofLabel(18005).withNai(new Nai.Node(ip("10.10.10.5"))), update.ero().subobjects().get(0));
        assertEquals(List.of(new VendorInformationTlv(9, Bytes.ofHex("0003000400000001"))), update.lsp().tlvs());

        final var create = create("initiate_cisco_pcc.hex");
        assertEquals(Optional.of("POL1_PCINITATE_TEST"), create.lsp().name());
        assertEquals(List.of(36, 37), create.attributes().stream().map(PcepObject::objectClass).toList());
    }

    @Test
    void openDaylightUpdateAndCreations() throws IOException {
        assertEquals(List.of(new PrefixHop(false, ip("10.0.1.1"), 24), new PrefixHop(false, ip("10.0.7.4"), 24)),
            create("initiate.hex").ero().subobjects());
        // Before RFC 8664 a segment was subobject 5.
        final var early = List.of(new UnknownSubobject(false, 5, Bytes.ofHex("100103e8a00001010101")));
        assertEquals(early, create("initiate2.hex").ero().subobjects());
        assertEquals(early, ((PcUpd) read("update.hex").get(0)).updates().get(0).ero().subobjects());
    }

    private static InitiateRequest.Create create(final String file) throws IOException {
        return (InitiateRequest.Create) ((PcInitiate) read(file).get(0)).requests().get(0);
    }

    private static String hex(final String file) throws IOException {
        return Files.readAllLines(Prerequisites.shared("data/frames/" + file)).stream()
            .map(line -> line.substring(line.lastIndexOf(' ') + 1)).collect(Collectors.joining());
    }

    private static List<Message> read(final String file) throws IOException {
        final var channel = new EmbeddedChannel(new FrameDecoder(), new MessageDecoder(DecodeOptions.DEFAULT));
        channel.writeInbound(Unpooled.wrappedBuffer(bytes(hex(file))));
        return channel.inboundMessages().stream().map(one -> assertInstanceOf(Message.class, one,
            one::toString)).toList();
    }
}
