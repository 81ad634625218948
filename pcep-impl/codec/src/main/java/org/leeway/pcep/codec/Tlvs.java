package org.leeway.pcep.codec;

import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.PathSetupTypeCapabilityTlv;
import org.leeway.pcep.api.tlv.PathSetupTypeTlv;
import org.leeway.pcep.api.tlv.Tlv;
import org.leeway.pcep.api.tlv.UnknownTlv;
import org.leeway.pcep.api.tlv.VendorInformationTlv;

/** The framing of TLVs (RFC 5440 section 7.1). What a type means depends on the object that it is in. */
final class Tlvs {
    /** For an object that has no TLVs of its own. */
    static final Reader NONE = (type, in) -> null;

    private Tlvs() {
    }

    /** Reads the values of the TLVs that one kind of object can have. */
    @FunctionalInterface
    interface Reader {
        /** Returns null, however much it has read, to keep the TLV as opaque bytes. */
        @Nullable Tlv read(int type, Input in) throws Violation;
    }

    /** Reads TLVs to the end of the object. */
    static List<Tlv> read(final Input in, final Reader reader) throws Violation {
        if (in.remaining() == 0) {
            return List.of();
        }
        final var tlvs = new ArrayList<Tlv>();
        while (in.remaining() > 0) {
            final int type = in.uint16();
            final int length = in.uint16();
            try {
                final var tlv = readValue(type, length, in, isIgnoredRepeat(type, tlvs, in) ? NONE : reader);
                tlvs.add(tlv instanceof UnknownTlv unknown ? inAnyObject(unknown) : tlv);
            } catch (Violation e) {
                // Any fault in this TLV has an error of its own (RFC 8408 section 3).
                throw new Violation("TLV " + type, type == PathSetupTypeCapabilityTlv.TYPE
                    ? new Violation(PcepError.MALFORMED_OBJECT, e.getMessage()) : e);
            }
            in.skip(Wire.padding(length));
        }
        return tlvs;
    }

    static Tlv readValue(final int type, final int length, final Input in, final Reader reader) throws Violation {
        final int outer = in.enter(length);
        final int start = in.position();
        var tlv = reader.read(type, in);
        if (tlv == null) {
            in.seek(start);
            tlv = new UnknownTlv(type, in.rest());
        }
        in.leave(outer);
        return tlv;
    }

    static void write(final List<Tlv> tlvs, final ByteBuf out) {
        for (var tlv : tlvs) {
            out.writeZero(Wire.padding(writeUnpadded(tlv, out)));
        }
    }

    /** Writes a TLV without its padding and returns the length of its value. */
    static int writeUnpadded(final Tlv tlv, final ByteBuf out) {
        final int start = out.writeShort(tlv.type()).writeShort(0).writerIndex();
        if (tlv instanceof UnknownTlv unknown) {
            out.writeBytes(unknown.value().asBuffer());
        } else if (tlv instanceof VendorInformationTlv vendor) {
            out.writeInt((int) vendor.enterpriseNumber()).writeBytes(vendor.information().asBuffer());
        } else if (!(RequestTlvs.write(tlv, out) || LspTlvs.write(tlv, out) || AssociationTlvs.write(tlv, out)
                || OpenTlvs.write(tlv, out))) {
            throw new IllegalArgumentException("No encoding for " + tlv.getClass());
        }
        final int length = out.writerIndex() - start;
        out.setShort(start - 2, length);
        return length;
    }

    /** Only the first of these counts, so a later one may even be malformed (RFC 8408 sections 3 and 4). */
    private static boolean isIgnoredRepeat(final int type, final List<Tlv> earlier, final Input in) {
        if (type == PathSetupTypeTlv.TYPE || type == PathSetupTypeCapabilityTlv.TYPE || RequestTlvs.isDown(type, in)) {
            for (int i = earlier.size() - 1; i >= 0; i--) {
                if (earlier.get(i).type() == type) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Tlv inAnyObject(final UnknownTlv tlv) throws Violation {
        if (tlv.type() == PathBindingTlv.TYPE) {
            // RFC 9604 section 5.
            throw Violation.fatal("a binding is not allowed in this object or message");
        }
        if (tlv.type() != VendorInformationTlv.TYPE || tlv.value().length() < Integer.BYTES) {
            return tlv;
        }
        final var value = new Input(tlv.value().toArray(), 0, DecodeOptions.DEFAULT);
        return new VendorInformationTlv(value.uint32(), value.rest());
    }
}
