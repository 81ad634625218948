package org.leeway.pcep.codec;

import io.netty.buffer.ByteBuf;
import java.util.List;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.route.RecordedAddress;
import org.leeway.pcep.api.route.RecordedInterface;
import org.leeway.pcep.api.route.RecordedLabel;
import org.leeway.pcep.api.route.RroSubobject;
import org.leeway.pcep.api.route.SrHop;
import org.leeway.pcep.api.route.UnknownSubobject;

/** The subobjects of the RRO (RFC 3209 section 4.4.1, RFC 3477 section 5, RFC 8664 section 4.4). */
final class RecordedRoutes {
    private static final int LABEL = 3;
    private static final int LABEL_BODY_LENGTH = 6;
    private static final int MPLS_C_TYPE = 1;

    private RecordedRoutes() {
    }

    static List<RroSubobject> read(final Input in) throws Violation {
        final var entries = Subobjects.read(in, RecordedRoutes::readEntry);
        Segments.checkUniform(entries, PcepError.RRO_MIXES_SUBOBJECTS);
        return entries;
    }

    static void write(final List<RroSubobject> entries, final ByteBuf out) {
        Subobjects.write(entries, out, RecordedRoutes::writeEntry);
    }

    private static RroSubobject readEntry(final boolean firstBit, final int type, final Input in) throws Violation {
        // Here the first bit belongs to the type, and no known type has it set.
        if (firstBit) {
            return new UnknownSubobject(true, type, in.rest());
        }
        return switch (type) {
            case Segments.TYPE -> Segments.read(false, in, PcepError.RRO_SID_AND_NAI_ABSENT);
            case Subobjects.IPV4, Subobjects.IPV6 -> new RecordedAddress(in.address(type == Subobjects.IPV6),
                Subobjects.prefixLength(type, in), in.uint8());
            case Subobjects.UNNUMBERED -> {
                final int bits = in.uint16() >> Byte.SIZE;
                yield new RecordedInterface(in.ipv4(), in.uint32(), bits);
            }
            case LABEL -> label(in);
            default -> new UnknownSubobject(false, type, in.rest());
        };
    }

    private static RroSubobject label(final Input in) throws Violation {
        final int start = in.position();
        if (in.remaining() == LABEL_BODY_LENGTH) {
            final int bits = in.uint8();
            if (in.uint8() == MPLS_C_TYPE) {
                return new RecordedLabel(in.uint32(), bits);
            }
        }
        in.seek(start);
        return new UnknownSubobject(false, LABEL, in.rest());
    }

    private static void writeEntry(final RroSubobject entry, final ByteBuf out) {
        if (entry instanceof SrHop segment) {
            Segments.write(segment, false, out);
        } else if (entry instanceof RecordedAddress address) {
            Subobjects.writePrefix(false, address.address(), address.prefixLength(), address.bits(), out);
        } else if (entry instanceof RecordedInterface link) {
            Subobjects.writeUnnumbered(false, link.bits() << Byte.SIZE, link.routerId(), link.interfaceId(), out);
        } else {
            final var label = (RecordedLabel) entry;
            Subobjects.begin(false, LABEL, out).writeByte(label.bits()).writeByte(MPLS_C_TYPE)
                .writeInt((int) label.label());
        }
    }
}
