package org.leeway.pcep.codec;

import io.netty.buffer.ByteBuf;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.route.ExcludedAsNumber;
import org.leeway.pcep.api.route.ExcludedInterface;
import org.leeway.pcep.api.route.ExcludedPrefix;
import org.leeway.pcep.api.route.ExcludedSrlg;
import org.leeway.pcep.api.route.ExclusionAttribute;
import org.leeway.pcep.api.route.UnknownSubobject;
import org.leeway.pcep.api.route.XroSubobject;

/** The subobjects of the XRO (RFC 5521 section 2.1.1), with the types of IANA's registry and not of its figures. */
final class ExcludeRoutes {
    private static final int SRLG = 34;
    private static final List<ExclusionAttribute> ATTRIBUTES = List.of(ExclusionAttribute.values());

    private ExcludeRoutes() {
    }

    static List<XroSubobject> read(final Input in) throws Violation {
        return Subobjects.read(in, (desired, type, body) -> {
            final int start = body.position();
            final var exclusion = readExclusion(desired, type, body);
            if (exclusion != null) {
                return exclusion;
            }
            body.seek(start);
            return new UnknownSubobject(desired, type, body.rest());
        });
    }

    static void write(final List<XroSubobject> exclusions, final ByteBuf out) {
        Subobjects.write(exclusions, out, ExcludeRoutes::writeExclusion);
    }

    /** Returns null if the type or the attribute is not known. */
    private static @Nullable XroSubobject readExclusion(final boolean desired, final int type, final Input in)
            throws Violation {
        return switch (type) {
            case Subobjects.IPV4, Subobjects.IPV6 -> {
                final var address = in.address(type == Subobjects.IPV6);
                final int length = Subobjects.prefixLength(type, in);
                final var attribute = attribute(in.uint8());
                yield attribute == null ? null : new ExcludedPrefix(desired, address, length, attribute);
            }
            case Subobjects.UNNUMBERED -> {
                final var attribute = attribute(in.uint16() & 0xFF);
                yield attribute == null ? null : new ExcludedInterface(desired, in.ipv4(), in.uint32(), attribute);
            }
            case Subobjects.AS_NUMBER -> new ExcludedAsNumber(desired, in.uint16());
            case SRLG -> {
                final long srlg = in.uint32();
                in.skip(2);
                yield new ExcludedSrlg(desired, srlg);
            }
            default -> null;
        };
    }

    private static @Nullable ExclusionAttribute attribute(final int value) {
        return value < ATTRIBUTES.size() ? ATTRIBUTES.get(value) : null;
    }

    private static void writeExclusion(final XroSubobject exclusion, final ByteBuf out) {
        final boolean desired = exclusion.desired();
        if (exclusion instanceof ExcludedPrefix prefix) {
            Subobjects.writePrefix(desired, prefix.address(), prefix.prefixLength(), prefix.attribute().ordinal(), out);
        } else if (exclusion instanceof ExcludedInterface link) {
            Subobjects.writeUnnumbered(desired, link.attribute().ordinal(), link.routerId(), link.interfaceId(), out);
        } else if (exclusion instanceof ExcludedSrlg group) {
            Subobjects.begin(desired, SRLG, out).writeInt((int) group.srlg())
                .writeShort(ExclusionAttribute.SRLG.ordinal());
        } else {
            Subobjects.begin(desired, Subobjects.AS_NUMBER, out).writeShort(((ExcludedAsNumber) exclusion).asNumber());
        }
    }
}
