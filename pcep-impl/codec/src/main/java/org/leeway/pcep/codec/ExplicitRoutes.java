package org.leeway.pcep.codec;

import io.netty.buffer.ByteBuf;
import java.util.List;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.route.AsNumberHop;
import org.leeway.pcep.api.route.EroSubobject;
import org.leeway.pcep.api.route.Nai;
import org.leeway.pcep.api.route.PrefixHop;
import org.leeway.pcep.api.route.SidKind;
import org.leeway.pcep.api.route.SrHop;
import org.leeway.pcep.api.route.UnknownSubobject;
import org.leeway.pcep.api.route.UnnumberedHop;

/** The subobjects of the ERO and the IRO (RFC 3209 section 4.3.3, RFC 3477 section 4). */
final class ExplicitRoutes {
    private static final int IMPLICIT_NULL = 3;

    private ExplicitRoutes() {
    }

    /** Reads an ERO. One that a PCC is to act on must also pass the checks of RFC 8664 section 5.2.1. */
    static List<EroSubobject> readEro(final Input in) throws Violation {
        final var hops = read(in);
        if (in.messageType() != PcRpt.TYPE) {
            Segments.checkUniform(hops, PcepError.ERO_MIXES_SUBOBJECTS);
            for (var hop : hops) {
                if (hop instanceof SrHop segment) {
                    checkUsable(segment, in);
                }
            }
        }
        return hops;
    }

    static List<EroSubobject> read(final Input in) throws Violation {
        return Subobjects.read(in, ExplicitRoutes::readHop);
    }

    static void write(final List<EroSubobject> hops, final ByteBuf out) {
        Subobjects.write(hops, out, ExplicitRoutes::writeHop);
    }

    private static void checkUsable(final SrHop segment, final Input in) throws Violation {
        if (segment.label().orElse(0) == IMPLICIT_NULL) {
            throw new Violation(PcepError.BAD_LABEL_VALUE, "a segment has the implicit null label");
        }
        final var nai = segment.nai();
        if (segment.loose() && segment.sidKind() == SidKind.INDEX && nai != null && !(nai instanceof Nai.Node)) {
            throw in.malformed("an adjacency SID is loose");
        }
    }

    private static EroSubobject readHop(final boolean loose, final int type, final Input in) throws Violation {
        return switch (type) {
            case Segments.TYPE -> Segments.read(loose, in, PcepError.ERO_SID_AND_NAI_ABSENT);
            case Subobjects.IPV4, Subobjects.IPV6 -> {
                final var hop = new PrefixHop(loose, in.address(type == Subobjects.IPV6), Subobjects.prefixLength(type,
                    in));
                in.skip(1);
                yield hop;
            }
            case Subobjects.UNNUMBERED -> {
                in.skip(2);
                yield new UnnumberedHop(loose, in.ipv4(), in.uint32());
            }
            case Subobjects.AS_NUMBER -> new AsNumberHop(loose, in.uint16());
            default -> new UnknownSubobject(loose, type, in.rest());
        };
    }

    private static void writeHop(final EroSubobject hop, final ByteBuf out) {
        if (hop instanceof SrHop segment) {
            Segments.write(segment, segment.loose(), out);
        } else if (hop instanceof PrefixHop prefix) {
            Subobjects.writePrefix(hop.loose(), prefix.address(), prefix.prefixLength(), 0, out);
        } else if (hop instanceof UnnumberedHop link) {
            Subobjects.writeUnnumbered(hop.loose(), 0, link.routerId(), link.interfaceId(), out);
        } else {
            Subobjects.begin(hop.loose(), Subobjects.AS_NUMBER, out).writeShort(((AsNumberHop) hop).asNumber());
        }
    }
}
