package org.leeway.pcep.codec;

import io.netty.buffer.ByteBuf;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.route.Nai;
import org.leeway.pcep.api.route.SidKind;
import org.leeway.pcep.api.route.SrHop;

/** The SR-ERO and SR-RRO subobjects (RFC 8664 section 4.3) and the checks on their form (sections 5.2.1 and 5.3). */
final class Segments {
    static final int TYPE = 36;

    private static final int MPLS = 0x1;
    private static final int WHOLE_ENTRY = 0x2;
    private static final int SID_ABSENT = 0x4;
    private static final int NAI_ABSENT = 0x8;
    private static final int NAI_TYPE_SHIFT = 12;
    // The NAI types for IPv4. The type for IPv6 is the next one.
    private static final int NODE = 1;
    private static final int ADJACENCY = 3;
    private static final int UNNUMBERED = 5;

    private Segments() {
    }

    static SrHop read(final boolean loose, final Input in, final PcepError bothAbsent) throws Violation {
        final int bits = in.uint16();
        final int naiType = bits >> NAI_TYPE_SHIFT;
        if (Wire.has(bits, SID_ABSENT) && Wire.has(bits, NAI_ABSENT)) {
            throw new Violation(bothAbsent, "it has neither a SID nor a NAI");
        }
        if (naiType > UNNUMBERED + 1) {
            throw new Violation(PcepError.UNSUPPORTED_NAI_TYPE, "its NAI type is " + naiType);
        }
        if (Wire.has(bits, NAI_ABSENT) != (naiType == 0)) {
            throw in.malformed("its NAI type " + naiType + " contradicts its flags");
        }
        return switch (bits & (SID_ABSENT | WHOLE_ENTRY | MPLS)) {
            case MPLS -> new SrHop(loose, SidKind.LABEL, in.uint32() >> Wire.LABEL_SHIFT, readNai(naiType, in));
            case MPLS | WHOLE_ENTRY -> new SrHop(loose, SidKind.LABEL_STACK_ENTRY, in.uint32(), readNai(naiType, in));
            case 0 -> new SrHop(loose, SidKind.INDEX, in.uint32(), readNai(naiType, in));
            case SID_ABSENT -> new SrHop(loose, SidKind.ABSENT, 0, readNai(naiType, in));
            default -> throw in.malformed("its flags describe a label that it does not have");
        };
    }

    /** Checks that a route with a segment has only segments, all with labels, all with indexes or all without SIDs. */
    static void checkUniform(final List<?> route, final PcepError mixed) throws Violation {
        for (int i = 1; i < route.size(); i++) {
            if (route.get(i) instanceof SrHop != route.get(0) instanceof SrHop) {
                throw new Violation(mixed, "it mixes segments with other subobjects");
            }
        }
        for (int i = 1; i < route.size(); i++) {
            if (route.get(0) instanceof SrHop first && route.get(i) instanceof SrHop other
                    && (sidBits(first) & ~WHOLE_ENTRY) != (sidBits(other) & ~WHOLE_ENTRY)) {
                throw new Violation(PcepError.INCONSISTENT_SIDS, "it mixes different kinds of SID");
            }
        }
    }

    static void write(final SrHop segment, final boolean loose, final ByteBuf out) {
        final var nai = segment.nai();
        Subobjects.begin(loose, TYPE, out)
            .writeShort((nai == null ? NAI_ABSENT : naiType(nai) << NAI_TYPE_SHIFT) | sidBits(segment));
        if (segment.sidKind() != SidKind.ABSENT) {
            out.writeInt((int) segment.sid() << (segment.sidKind() == SidKind.LABEL ? Wire.LABEL_SHIFT : 0));
        }
        if (nai instanceof Nai.Node node) {
            out.writeBytes(node.address().getAddress());
        } else if (nai instanceof Nai.Adjacency link) {
            out.writeBytes(link.local().getAddress()).writeBytes(link.remote().getAddress());
        } else if (nai instanceof Nai.UnnumberedAdjacency link) {
            out.writeBytes(link.localNode().getAddress()).writeInt((int) link.localInterface())
                .writeBytes(link.remoteNode().getAddress()).writeInt((int) link.remoteInterface());
        }
    }

    private static @Nullable Nai readNai(final int naiType, final Input in) throws Violation {
        final boolean ipv6 = naiType % 2 == 0;
        return switch (naiType) {
            case NODE, NODE + 1 -> new Nai.Node(in.address(ipv6));
            case ADJACENCY, ADJACENCY + 1 -> new Nai.Adjacency(in.address(ipv6), in.address(ipv6));
            case UNNUMBERED, UNNUMBERED + 1 -> new Nai.UnnumberedAdjacency(in.address(ipv6), in.uint32(),
                in.address(ipv6), in.uint32());
            default -> null;
        };
    }

    private static int naiType(final Nai nai) {
        if (nai instanceof Nai.Node node) {
            return forFamily(NODE, node.address());
        }
        return nai instanceof Nai.Adjacency link ? forFamily(ADJACENCY, link.local())
            : forFamily(UNNUMBERED, ((Nai.UnnumberedAdjacency) nai).localNode());
    }

    private static int forFamily(final int ipv4Type, final InetAddress address) {
        return address instanceof Inet4Address ? ipv4Type : ipv4Type + 1;
    }

    private static int sidBits(final SrHop segment) {
        return switch (segment.sidKind()) {
            case ABSENT -> SID_ABSENT;
            case INDEX -> 0;
            case LABEL -> MPLS;
            case LABEL_STACK_ENTRY -> MPLS | WHOLE_ENTRY;
        };
    }
}
