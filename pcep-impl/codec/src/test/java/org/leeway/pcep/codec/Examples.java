package org.leeway.pcep.codec;

import static org.leeway.pcep.codec.Frames.ip;
import static org.leeway.pcep.codec.Frames.ip4;
import static org.leeway.pcep.codec.Frames.message;

import java.net.InetAddress;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.message.Close;
import org.leeway.pcep.api.message.ErrorGroup;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.message.Keepalive;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.Open;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcNtf;
import org.leeway.pcep.api.message.PcRep;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.Reply;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.api.message.Request;
import org.leeway.pcep.api.message.StartTls;
import org.leeway.pcep.api.message.SvecGroup;
import org.leeway.pcep.api.message.Update;
import org.leeway.pcep.api.object.AssociationObject;
import org.leeway.pcep.api.object.BandwidthObject;
import org.leeway.pcep.api.object.BandwidthUtilizationObject;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.api.object.EndPointsObject;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.ErrorObject;
import org.leeway.pcep.api.object.Iro;
import org.leeway.pcep.api.object.LoadBalancingObject;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.LspaObject;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.NoPathObject;
import org.leeway.pcep.api.object.NotificationObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.ObjectiveFunctionObject;
import org.leeway.pcep.api.object.OpenObject;
import org.leeway.pcep.api.object.OperationalStatus;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.Rro;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.object.SvecObject;
import org.leeway.pcep.api.object.VendorInformationObject;
import org.leeway.pcep.api.object.Xro;
import org.leeway.pcep.api.route.AsNumberHop;
import org.leeway.pcep.api.route.EroSubobject;
import org.leeway.pcep.api.route.ExcludedAsNumber;
import org.leeway.pcep.api.route.ExcludedInterface;
import org.leeway.pcep.api.route.ExcludedPrefix;
import org.leeway.pcep.api.route.ExcludedSrlg;
import org.leeway.pcep.api.route.ExclusionAttribute;
import org.leeway.pcep.api.route.Nai;
import org.leeway.pcep.api.route.PrefixHop;
import org.leeway.pcep.api.route.RecordedAddress;
import org.leeway.pcep.api.route.RecordedInterface;
import org.leeway.pcep.api.route.RecordedLabel;
import org.leeway.pcep.api.route.SidKind;
import org.leeway.pcep.api.route.SrHop;
import org.leeway.pcep.api.route.UnnumberedHop;
import org.leeway.pcep.api.route.XroSubobject;
import org.leeway.pcep.api.tlv.AssociationRangeTlv;
import org.leeway.pcep.api.tlv.AssociationTypeListTlv;
import org.leeway.pcep.api.tlv.CandidatePathIdTlv;
import org.leeway.pcep.api.tlv.CandidatePathPreferenceTlv;
import org.leeway.pcep.api.tlv.DisjointnessConfigurationTlv;
import org.leeway.pcep.api.tlv.DisjointnessStatusTlv;
import org.leeway.pcep.api.tlv.Diversity;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.api.tlv.DownCodePoints;
import org.leeway.pcep.api.tlv.ExtendedAssociationIdTlv;
import org.leeway.pcep.api.tlv.GlobalAssociationSourceTlv;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.api.tlv.LspIdentifiersTlv;
import org.leeway.pcep.api.tlv.NoPathVectorTlv;
import org.leeway.pcep.api.tlv.ObjectiveFunctionListTlv;
import org.leeway.pcep.api.tlv.OverloadedDurationTlv;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.PathSetupTypeCapabilityTlv;
import org.leeway.pcep.api.tlv.RequestMissingTlv;
import org.leeway.pcep.api.tlv.RsvpErrorSpecTlv;
import org.leeway.pcep.api.tlv.SpeakerEntityIdTlv;
import org.leeway.pcep.api.tlv.SrCapabilityTlv;
import org.leeway.pcep.api.tlv.SrPolicyCapabilityTlv;
import org.leeway.pcep.api.tlv.StatefulCapabilityTlv;
import org.leeway.pcep.api.tlv.VendorBindingTlv;
import org.leeway.pcep.api.tlv.VendorInformationTlv;

/** One of every message, object, TLV and subobject, beside its bytes as worked out from the figures of its RFC. */
final class Examples {
    private static final InetAddress HEAD = ip("192.0.2.1");
    private static final InetAddress TAIL = ip("192.0.2.2");
    private static final InetAddress HEAD6 = ip("2001:db8::1");
    private static final InetAddress TAIL6 = ip("2001:db8::2");
    private static final String HEAD6_HEX = " 20010db8 00000000 00000000 00000001 ";
    private static final String TAIL6_HEX = " 20010db8 00000000 00000000 00000002 ";
    private static final SrpObject SRP = SrpObject.of(7, PathSetupType.RSVP_TE);
    private static final LspObject LSP = LspObject.of(5).withDelegate(true).withAdministrative(true);
    private static final RpObject RP = RpObject.of(9, PathSetupType.RSVP_TE);
    private static final EndPointsObject ENDS = EndPointsObject.of(HEAD, TAIL);

    private Examples() {
    }

    record Example(String name, Message message, String hex) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Example> all() {
        return Stream.of(session(), computation(), stateful(), routes(), associations()).flatMap(List::stream).toList();
    }

    private static List<Example> session() {
        return List.of(
            new Example("keepalive", Keepalive.INSTANCE, "20020004"),
            new Example("StartTLS", StartTls.INSTANCE, "200d0004"),
            new Example("close", Close.of(CloseReason.DEAD_TIMER_EXPIRED), "2007000c 0f100008 00000002"),
            new Example("bare open", Open.of(30, 120, 1, List.of()), "2001000c 01100008 201e7801"),
            new Example("one setup type", Open.of(30, 120, 1, List.of(
                new PathSetupTypeCapabilityTlv(List.of(PathSetupType.RSVP_TE), List.of()))),
                "20010018 01100014 201e7801 00220005 00000001 00000000"),
            new Example("full open", Open.of(30, 120, 255, List.of(
                StatefulCapabilityTlv.PASSIVE.withUpdate(true).withInstantiation(true).withRelax(true)
                    .withDownCapable(DownCodePoints.DEFAULT, true),
                new PathSetupTypeCapabilityTlv(List.of(PathSetupType.RSVP_TE, PathSetupType.SR_MPLS),
                    List.of(new SrCapabilityTlv(true, false, 10))),
                new ObjectiveFunctionListTlv(List.of(1, 3, 9)),
                new SpeakerEntityIdTlv(Bytes.ofHex("7231")),
                new AssociationTypeListTlv(List.of(2, 6)),
                SrPolicyCapabilityTlv.BASIC.withStateless(true))),
                message(1, """
                    01100048 201e78ff 00100004 80004005 00220010 00000002 00010000 001a0004 0000020a
                    00040006 00010003 00090000 00180002 72310000 00230004 00020006 00470004 00000010""")),
            new Example("association range", Open.of(30, 120, 1, List.of(
                new AssociationRangeTlv(List.of(new AssociationRangeTlv.Range(2, 0x1000, 0x100))))),
                message(1, "01100014 201e7801 001d0008 00000002 10000100")),
            new Example("error with a proposal",
                PcErr.of(PcepError.UNACCEPTABLE_NEGOTIABLE, OpenObject.of(10, 40, 0, List.of())),
                message(6, "0d100008 00000104 01100008 200a2800")),
            new Example("error for an update", PcErr.ofSrps(PcepError.LSP_NOT_DELEGATED, List.of(SRP), LSP),
                message(6, "2110000c 00000000 00000007 0d100008 00001301" + Frames.LSP)),
            new Example("error for a request", new PcErr(List.of(new ErrorGroup(List.of(RP.withFlags(ObjectFlags.NONE)),
                List.of(), List.of(ErrorObject.of(PcepError.SYNCHRONIZED_REQUEST_MISSING)
                    .withTlv(new RequestMissingTlv(10))), List.of()))),
                message(6, "0210000c 00000000 00000009 0d100010 00000700 00030004 0000000a")),
            new Example("overload", PcNtf.of(NotificationObject.OVERLOADED.withTlv(new OverloadedDurationTlv(60)), RP),
                message(5, "0210000c 00000000 00000009 0c100010 00000201 00020004 0000003c")));
    }

    private static List<Example> computation() {
        final var rp = RpObject.of(9, PathSetupType.SR_MPLS).withReoptimization(true).withLoose(true)
            .withSupplyObjectiveFunction(true);
        final List<PcepObject> constraints = List.of(
            LspaObject.of(1, 2, 4).withLocalProtection(true),
            BandwidthObject.requested(1_000_000),
            new BandwidthUtilizationObject(ObjectFlags.NONE, 1, 50),
            MetricObject.atMost(MetricType.DELAY, 5000).withFlags(ObjectFlags.NONE),
            MetricObject.atMost(MetricType.LOSS, 0.5f),
            MetricObject.minimize(MetricType.TE),
            ObjectiveFunctionObject.of(ObjectiveFunctionObject.MINIMUM_COST_PATH),
            BandwidthObject.actual(1),
            Iro.of(List.of(PrefixHop.looseTo(TAIL))),
            new LoadBalancingObject(ObjectFlags.NONE, 4, 2));
        return List.of(
            new Example("request with every constraint", PcReq.of(Request.of(rp, ENDS, constraints)
                .withLsp(LSP).withRro(Rro.of(List.of()))),
                message(3, "02120014 000000a8 00000009 001c0004 00000001" + Frames.END_POINTS + Frames.LSP + """
                    09120014 00000001 00000002 00000004 07070100 05120008 49742400 2310000c 00000001 42480000
                    0610000c 0000010c 459c4000 0612000c 0000010e 3f000000 0612000c 00000002 00000000
                    15100008 00010000 08100004 05200008 3f800000 0a12000c 8108c000 02022000
                    0e10000c 00000004 40000000""")),
            new Example("synchronized IPv6 request", new PcReq(List.of(new SvecGroup(
                new SvecObject(ObjectFlags.REQUIRED, new Diversity(true, false, true), List.of(9L, 10L)),
                List.of(ObjectiveFunctionObject.of(6)))),
                List.of(Request.of(RP, EndPointsObject.of(HEAD6, TAIL6), List.of()))),
                message(3, "0b120010 00000005 00000009 0000000a 15100008 00060000" + Frames.RP
                    + "04220024" + HEAD6_HEX + TAIL6_HEX)),
            new Example("reply that ignores a bound", PcRep.of(Reply.ofPath(RP, Ero.ofLabels(16002), List.of(
                MetricObject.atMost(MetricType.DELAY, 5000).withFlags(ObjectFlags.IGNORED),
                MetricObject.actual(MetricType.IGP, 2)))),
                message(4, Frames.RP + "0712000c 24080009 03e82000"
                    + "0611000c 0000010c 459c4000 0610000c 00000201 40000000")),
            new Example("no path", PcRep.of(Reply.ofNoPath(RP, List.of(BandwidthObject.requested(1)))
                .withNoPath(NoPathObject.of(true).withTlv(new NoPathVectorTlv(NoPathVectorTlv.UNKNOWN_DESTINATION)))),
                message(4, Frames.RP + "03100010 00800000 00010004 00000002 05120008 3f800000")));
    }

    private static List<Example> stateful() {
        return List.of(
            new Example("end of synchronization", PcRpt.of(Report.END_OF_SYNC), "200a0010 20120008 00000000 07120004"),
            new Example("report", PcRpt.of(Report.of(null, LSP.withSync(true).withCreate(true)
                .withOperational(OperationalStatus.GOING_UP).withName("video")
                .withTlv(LspIdentifiersTlv.of(HEAD, 2, 3, TAIL)).withTlv(LspErrorCodeTlv.UNACCEPTABLE_PARAMETERS)
                .withTlv(PathBindingTlv.ofLabel(1111)), Ero.EMPTY, List.of(BandwidthObject.requested(2)))
                .withActualAttributes(List.of(BandwidthObject.actual(1)))
                .withRro(Rro.of(List.of(SrHop.ofLabel(16002))))),
                message(10, """
                    2012003c 000050cb 00110005 76696465 6f000000 00120010 c0000201 00020003 c0000201 c0000202
                    00140004 00000004 00370007 00000000 00457000
                    07120004 05200008 3f800000 0810000c 24080009 03e82000 05120008 40000000""")),
            report("IPv6 identifiers", LSP.withTlv(LspIdentifiersTlv.of(HEAD6, 2, 3, TAIL6)),
                "20120040 00005009 00130034" + HEAD6_HEX + "00020003" + HEAD6_HEX + TAIL6_HEX),
            report("withdrawn and requested bindings", LSP.withRemove(true)
                .withTlv(PathBindingTlv.ofLabel(16).withRemove(true)).withTlv(PathBindingTlv.ANY_LABEL),
                "2012001c 0000500d 00370007 00800000 00010000 00370004 00000000"),
            report("RSVP error", LSP.withTlv(new RsvpErrorSpecTlv(Bytes.ofHex("000c0601c000020200180005"))),
                "20120018 00005009 0015000c 000c0601 c0000202 00180005"),
            report("vendor TLV", LSP.withTlv(new VendorInformationTlv(9, Bytes.ofHex("01"))),
                "20120014 00005009 00070005 00000009 01000000"),
            new Example("creation, down on any failure", PcInitiate.of(InitiateRequest.Create.of(
                SrpObject.of(7, PathSetupType.SR_MPLS)
                    .withAcceptDown(DownCodePoints.DEFAULT, EnumSet.allOf(DownCause.class)),
                LspObject.of(0).withName("a").withTlv(new VendorBindingTlv(1111)), ENDS, Ero.EMPTY,
                List.of(VendorInformationObject.ofColor(7)))),
                message(12, "2112001c 00000000 00000007 001c0004 00000001 fff00004 e0008000"
                    + "2012001c 00000000 00110001 61000000 ffe10006 00000045 70000000"
                    + Frames.END_POINTS + Frames.ERO + "22100010 00000009 00010004 00000007")),
            new Example("update, down if unresolved", PcUpd.of(Update.of(
                SRP.withAcceptDown(DownCodePoints.DEFAULT, Set.of(DownCause.PATH_UNRESOLVED)), LSP, Ero.EMPTY,
                    List.of())),
                message(11, "21120014 00000000 00000007 fff00004 40008000" + Frames.LSP + Frames.ERO)),
            new Example("deletion", PcInitiate.of(InitiateRequest.Delete.of(SRP, 5)),
                "200c0018 2112000c 00000001 00000007 20120008 00005001"),
            new Example("adoption", PcInitiate.of(InitiateRequest.Adopt.of(SRP, 5)),
                message(12, Frames.SRP + "20120008 00005001")));
    }

    private static List<Example> routes() {
        final var router = ip4("192.0.2.1");
        return List.of(
            ero("RSVP hops", "0712002c 0108c000 02012000 8214" + TAIL6_HEX + "8000 040c0000 c0000201 00000003",
                PrefixHop.strict(HEAD), PrefixHop.looseTo(TAIL6), new UnnumberedHop(false, router, 3)),
            ero("AS number hop", "07120008 a004fbf0", new AsNumberHop(true, 64496)),
            ero("labels with IPv4 NAIs", """
                07120040 240c1001 03e82000 c0000202 24103001 05dc0000 c0000201 c0000202
                24185001 05dc1000 c0000201 00000003 c0000202 00000004 2408000b 03e821ff""",
                SrHop.ofLabel(16002).withNai(new Nai.Node(TAIL)),
                SrHop.ofLabel(24000).withNai(new Nai.Adjacency(HEAD, TAIL)),
                SrHop.ofLabel(24001).withNai(new Nai.UnnumberedAdjacency(HEAD, 3, TAIL, 4)),
                new SrHop(false, SidKind.LABEL_STACK_ENTRY, 0x03e821ff, null)),
            ero("IPv6 NAIs alone", "07120068 a4142004" + TAIL6_HEX + "24244004" + HEAD6_HEX + TAIL6_HEX
                + "242c6004" + HEAD6_HEX + "00000003" + TAIL6_HEX + "00000004",
                SrHop.ofNai(new Nai.Node(TAIL6)).withLoose(true), SrHop.ofNai(new Nai.Adjacency(HEAD6, TAIL6)),
                SrHop.ofNai(new Nai.UnnumberedAdjacency(HEAD6, 3, TAIL6, 4))),
            ero("SID index", "0712000c 24080008 00000002", new SrHop(false, SidKind.INDEX, 2, null)),
            new Example("recorded route", PcRpt.of(Report.of(null, LSP, Ero.EMPTY, List.of()).withRro(Rro.of(List.of(
                new RecordedAddress(HEAD, 32, 1), new RecordedLabel(299_776, 1), RecordedAddress.of(TAIL6),
                new RecordedInterface(router, 3, 2))))),
                message(10, Frames.LSP + Frames.ERO + "08100034 0108c000 02012001 03080101 00049300 0214" + TAIL6_HEX
                    + "8000 040c0200 c0000201 00000003")),
            xro("exclusions", "11120038 00000001 0108c000 02012001 8214" + TAIL6_HEX
                + "4000 040c0002 c0000201 00000003 22080000 00640002",
                ExcludedPrefix.of(HEAD, ExclusionAttribute.NODE),
                new ExcludedPrefix(true, TAIL6, 64, ExclusionAttribute.INTERFACE),
                new ExcludedInterface(false, router, 3, ExclusionAttribute.SRLG), new ExcludedSrlg(false, 100)),
            xro("AS number exclusion", "1112000c 00000001 2004fbf0", new ExcludedAsNumber(false, 64496)));
    }

    private static List<Example> associations() {
        return List.of(
            association("SR Policy", AssociationObject.srPolicy(HEAD, 7, TAIL, ip("192.0.2.9"), 42, "gold")
                .withTlv(new CandidatePathPreferenceTlv(200)), """
                28120054 00000000 00060001 c0000201 001f0008 00000007 c0000202
                0039001c 0a000000 00000000 00000000 00000000 00000000 c0000209 0000002a
                00380004 676f6c64 003a0004 676f6c64 003b0004 000000c8"""),
            association("IPv6 SR Policy", AssociationObject.srPolicy(HEAD6, 7, TAIL6,
                new CandidatePathIdTlv(CandidatePathIdTlv.ORIGIN_CONFIGURATION, 64496, HEAD6, 1)).withRemove(true),
                "28220054 00000001 00060001" + HEAD6_HEX + "001f0014 00000007" + TAIL6_HEX
                    + "0039001c 1e000000 0000fbf0" + HEAD6_HEX + "00000001"),
            association("disjoint group", AssociationObject.disjoint(3, HEAD,
                new DisjointnessConfigurationTlv(new Diversity(false, true, false), true, true))
                .withTlv(new DisjointnessStatusTlv(new Diversity(true, false, false), true))
                .withTlv(new GlobalAssociationSourceTlv(1))
                .withTlv(new ExtendedAssociationIdTlv(Bytes.ofHex("00000002"))),
                "28120030 00000000 00020003 c0000201 002e0004 0000001a 002f0004 00000009"
                    + "001e0004 00000001 001f0004 00000002"));
    }

    private static Example report(final String name, final LspObject lsp, final String hex) {
        return new Example(name, PcRpt.of(Report.of(null, lsp, Ero.EMPTY, List.of())), message(10, hex + Frames.ERO));
    }

    private static Example ero(final String name, final String hex, final EroSubobject... hops) {
        return new Example(name, PcUpd.of(Update.of(SRP, LSP, Ero.of(List.of(hops)), List.of())),
            message(11, Frames.SRP + Frames.LSP + hex));
    }

    private static Example xro(final String name, final String hex, final XroSubobject... exclusions) {
        final var xro = new Xro(ObjectFlags.REQUIRED, true, List.of(exclusions));
        return new Example(name, PcReq.of(Request.of(RP, ENDS, List.of(xro))),
            message(3, Frames.RP + Frames.END_POINTS + hex));
    }

    private static Example association(final String name, final AssociationObject association, final String hex) {
        return new Example(name, PcUpd.of(Update.of(SRP, LSP, Ero.EMPTY,
            List.of()).withAssociations(List.of(association))),
            message(11, Frames.SRP + Frames.LSP + hex + Frames.ERO));
    }
}
