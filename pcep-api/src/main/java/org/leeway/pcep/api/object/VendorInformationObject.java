package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.OptionalLong;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.internal.Require;

/** Information whose format an enterprise defines (RFC 7470 section 4). */
public record VendorInformationObject(ObjectFlags flags, long enterpriseNumber, Bytes information)
        implements PcepObject {
    public static final int CLASS = 34;

    private static final long CISCO = 9;
    private static final int COLOR_HEADER = 0x0001_0004;

    public VendorInformationObject {
        requireNonNull(flags);
        Require.unsigned("enterpriseNumber", enterpriseNumber, 32);
        requireNonNull(information);
        Require.aligned("information", information.length());
    }

    /** Returns an SR Policy's color in the form that Cisco and FRRouting used before RFC 9862. */
    public static VendorInformationObject ofColor(final long color) {
        Require.unsigned("color", color, 32);
        final var information = ByteBuffer.allocate(Long.BYTES).putInt(COLOR_HEADER).putInt((int) color);
        return new VendorInformationObject(ObjectFlags.NONE, CISCO, Bytes.of(information.array()));
    }

    /** Returns the color, if this object carries one. */
    public OptionalLong color() {
        final var buffer = information.asBuffer();
        // The information is itself a list of TLVs.
        int at = 0;
        while (enterpriseNumber == CISCO && at + Long.BYTES <= buffer.limit()) {
            final int header = buffer.getInt(at);
            at += Integer.BYTES;
            if (header == COLOR_HEADER) {
                return OptionalLong.of(Integer.toUnsignedLong(buffer.getInt(at)));
            }
            at += (header & 0xFFFF) + 3 & ~3;
        }
        return OptionalLong.empty();
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    @Override
    public VendorInformationObject withFlags(final ObjectFlags newFlags) {
        return new VendorInformationObject(newFlags, enterpriseNumber, information);
    }
}
