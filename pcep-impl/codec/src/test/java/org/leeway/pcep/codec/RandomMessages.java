package org.leeway.pcep.codec;

import static org.leeway.pcep.codec.Frames.ip;

import io.netty.util.NetUtil;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.message.Close;
import org.leeway.pcep.api.message.ComputedPath;
import org.leeway.pcep.api.message.ErrorGroup;
import org.leeway.pcep.api.message.InitiateRequest;
import org.leeway.pcep.api.message.Keepalive;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.NotificationGroup;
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
import org.leeway.pcep.api.message.SvecGroup;
import org.leeway.pcep.api.message.UnknownMessage;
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
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.Rro;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.object.SvecObject;
import org.leeway.pcep.api.object.UnknownObject;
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
import org.leeway.pcep.api.route.RroSubobject;
import org.leeway.pcep.api.route.SidKind;
import org.leeway.pcep.api.route.SrHop;
import org.leeway.pcep.api.route.UnknownSubobject;
import org.leeway.pcep.api.route.UnnumberedHop;
import org.leeway.pcep.api.route.XroSubobject;
import org.leeway.pcep.api.tlv.DisjointnessConfigurationTlv;
import org.leeway.pcep.api.tlv.Diversity;
import org.leeway.pcep.api.tlv.DownCause;
import org.leeway.pcep.api.tlv.DownCodePoints;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.api.tlv.LspIdentifiersTlv;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.PathSetupTypeCapabilityTlv;
import org.leeway.pcep.api.tlv.StatefulCapabilityTlv;
import org.leeway.pcep.api.tlv.Tlv;
import org.leeway.pcep.api.tlv.UnknownTlv;
import org.leeway.pcep.api.tlv.VendorBindingTlv;
import org.leeway.pcep.api.tlv.VendorInformationTlv;

/** Makes valid messages of every kind, with field values from the whole range that each field allows. */
final class RandomMessages {
    private final Random random;

    RandomMessages(final Random random) {
        this.random = random;
    }

    Message next() {
        return this.<Message>oneOf(
            () -> Keepalive.INSTANCE,
            () -> Close.of(CloseReason.of(bits(8))),
            () -> new UnknownMessage(14 + bits(7), opaque(bits(4))),
            () -> Open.of(bits(8), bits(8), bits(8), List.of(new StatefulCapabilityTlv(random.nextInt()), unknownTlv(),
                new PathSetupTypeCapabilityTlv(list(1, () -> PathSetupType.of(bits(8))), list(0, this::unknownTlv)))),
            () -> new PcNtf(list(1, () -> new NotificationGroup(list(1, this::rp),
                list(1, () -> NotificationObject.of(bits(8), bits(8))), List.of()))),
            () -> new PcErr(list(1, () -> new ErrorGroup(List.of(), list(1, this::srp),
                list(1, () -> ErrorObject.of(new PcepError(bits(8), bits(8)))), list(0, this::lsp)))),
            () -> new PcReq(svecs(), list(1, () -> new Request(rp(), endPoints(), maybe(this::plainLsp), associations(),
                maybe(this::rro), attributes()))),
            () -> new PcRep(svecs(), list(1, () -> new Reply(rp(), maybe(this::plainLsp),
                maybe(() -> new NoPathObject(flags(), bits(8), flip(), List.of())), associations(), attributes(),
                list(0, () -> new ComputedPath(ero(), attributes()))))),
            () -> new PcRpt(list(1, () -> new Report(maybe(this::srp), lsp(), associations(), ero(),
                list(0, () -> MetricObject.actual(MetricType.of(bits(8)), real())), maybe(this::rro), attributes()))),
            () -> new PcUpd(list(1, () -> new Update(srp(), lsp(), associations(), ero(), attributes()))),
            () -> new PcInitiate(list(1, () -> this.<InitiateRequest>oneOf(
                () -> new InitiateRequest.Create(srp(), lsp(), maybe(this::endPoints), ero(), associations(),
                    attributes()),
                () -> InitiateRequest.Delete.of(SrpObject.of(uint32(), PathSetupType.SR_MPLS), bits(20)),
                () -> InitiateRequest.Adopt.of(srp(), 1 + bits(19))))));
    }

    private RpObject rp() {
        return RpObject.of(uint32(), PathSetupType.of(bits(2))).withLoose(flip()).withBidirectional(flip())
            .withFlags(flags());
    }

    private SrpObject srp() {
        return SrpObject.of(uint32(), PathSetupType.of(bits(2))).withFlags(flags())
            .withAcceptDown(DownCodePoints.DEFAULT, Set.copyOf(list(0, () -> pick(DownCause.values()))));
    }

    private LspObject plainLsp() {
        final boolean ipv6 = flip();
        return new LspObject(flags(), bits(20), bits(12), list(0, () -> this.<Tlv>oneOf(this::unknownTlv,
            () -> new LspIdentifiersTlv(address(ipv6), bits(16), bits(16), address(ipv6), address(ipv6)),
            () -> new LspErrorCodeTlv(uint32()),
            () -> new VendorBindingTlv(bits(20)),
            () -> new VendorInformationTlv(uint32(), opaque(bits(3))))));
    }

    private LspObject lsp() {
        final var name = random.ints(1 + bits(4), 0,
            0x3000).mapToObj(Character::toString).collect(Collectors.joining());
        return plainLsp().withName(name).withTlv(PathBindingTlv.ofLabel(bits(20)).withRemove(flip()));
    }

    private EndPointsObject endPoints() {
        final boolean ipv6 = flip();
        return new EndPointsObject(flags(), address(ipv6), address(ipv6));
    }

    private List<SvecGroup> svecs() {
        return list(0, () -> new SvecGroup(new SvecObject(flags(), diversity(), list(0, this::uint32)), attributes()));
    }

    private List<AssociationObject> associations() {
        return list(0, () -> this.<AssociationObject>oneOf(
            () -> AssociationObject.srPolicy(address(flip()), 1 + bits(30), address(flip()), address(flip()), uint32(),
                "x".repeat(bits(3))),
            () -> AssociationObject.disjoint(bits(16), address(flip()), new DisjointnessConfigurationTlv(diversity(),
                flip(), flip())))
            .withRemove(flip()).withFlags(flags()));
    }

    private List<PcepObject> attributes() {
        return list(0, () -> this.<PcepObject>oneOf(
            () -> new LspaObject(flags(), random.nextInt(), random.nextInt(), random.nextInt(), bits(8), bits(8),
                bits(2), list(0, this::unknownTlv)),
            () -> new BandwidthObject(flags(), false, real()),
            () -> new MetricObject(flags(), MetricType.of(bits(8)), true, flip(), real()),
            () -> new ObjectiveFunctionObject(flags(), bits(16), list(0, this::unknownTlv)),
            () -> new BandwidthUtilizationObject(flags(), bits(8), real()),
            () -> new LoadBalancingObject(flags(), bits(8), real()),
            () -> new Iro(flags(), list(0, this::hop)),
            () -> new Xro(flags(), flip(), list(1, this::exclusion)),
            () -> new VendorInformationObject(flags(), uint32(), opaque(4 * bits(2))),
            () -> new UnknownObject(flags(), 128 + bits(7), bits(4), opaque(4 * bits(2)))));
    }

    private Ero ero() {
        return Ero.of(flip() ? segments() : list(0, this::hop)).withFlags(flags());
    }

    private Rro rro() {
        return Rro.of(flip() ? segments() : list(0, () -> this.<RroSubobject>oneOf(this::unknownSubobject,
            () -> new RecordedAddress(address(flip()), bits(5), bits(8)),
            () -> new RecordedLabel(uint32(), bits(8)),
            () -> new RecordedInterface((Inet4Address) address(false), uint32(), bits(8)))));
    }

    private List<SrHop> segments() {
        final var kind = pick(SidKind.values());
        return list(1, () -> switch (kind) {
            case ABSENT -> SrHop.ofNai(nai());
            case LABEL -> SrHop.ofLabel(bits(20) | 16).withNai(maybe(this::nai));
            default -> new SrHop(false, kind, uint32() | 1 << 16, maybe(this::nai));
        });
    }

    private Nai nai() {
        final boolean ipv6 = flip();
        return this.<Nai>oneOf(
            () -> new Nai.Node(address(ipv6)),
            () -> new Nai.Adjacency(address(ipv6), address(ipv6)),
            () -> new Nai.UnnumberedAdjacency(address(ipv6), uint32(), address(ipv6), uint32()));
    }

    private EroSubobject hop() {
        return this.<EroSubobject>oneOf(this::unknownSubobject,
            () -> new PrefixHop(flip(), address(flip()), bits(5)),
            () -> new UnnumberedHop(flip(), (Inet4Address) address(false), uint32()),
            () -> new AsNumberHop(flip(), bits(16)));
    }

    private XroSubobject exclusion() {
        return this.<XroSubobject>oneOf(this::unknownSubobject,
            () -> new ExcludedPrefix(flip(), address(flip()), bits(5), pick(ExclusionAttribute.values())),
            () -> new ExcludedInterface(flip(), (Inet4Address) address(false), uint32(),
                pick(ExclusionAttribute.values())),
            () -> new ExcludedSrlg(flip(), uint32()),
            () -> new ExcludedAsNumber(flip(), bits(16)));
    }

    private UnknownSubobject unknownSubobject() {
        return new UnknownSubobject(flip(), 64 + bits(6), opaque(2 + 4 * bits(2)));
    }

    private Tlv unknownTlv() {
        return new UnknownTlv(100 + bits(15), opaque(bits(3)));
    }

    private Diversity diversity() {
        return new Diversity(flip(), flip(), flip());
    }

    private InetAddress address(final boolean ipv6) {
        return ip(NetUtil.bytesToIpAddress(opaque(ipv6 ? 16 : 4).toArray()));
    }

    private Bytes opaque(final int length) {
        final byte[] content = new byte[length];
        random.nextBytes(content);
        return Bytes.of(content);
    }

    private ObjectFlags flags() {
        return pick(ObjectFlags.values());
    }

    private float real() {
        return Float.intBitsToFloat(random.nextInt());
    }

    private long uint32() {
        return Integer.toUnsignedLong(random.nextInt());
    }

    private int bits(final int count) {
        return random.nextInt(1 << count);
    }

    private boolean flip() {
        return random.nextBoolean();
    }

    private <T> T maybe(final Supplier<T> supplier) {
        return flip() ? supplier.get() : null;
    }

    private <T> List<T> list(final int least, final Supplier<T> supplier) {
        return Stream.generate(supplier).limit(random.nextInt(least, 4)).toList();
    }

    private <T> T pick(final T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    @SafeVarargs
    private <T> T oneOf(final Supplier<T>... choices) {
        return pick(choices).get();
    }
}
