package org.leeway.pcep.codec;

import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.tlv.AssociationRangeTlv;
import org.leeway.pcep.api.tlv.AssociationTypeListTlv;
import org.leeway.pcep.api.tlv.ObjectiveFunctionListTlv;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.PathSetupTypeCapabilityTlv;
import org.leeway.pcep.api.tlv.SpeakerEntityIdTlv;
import org.leeway.pcep.api.tlv.SrCapabilityTlv;
import org.leeway.pcep.api.tlv.SrPolicyCapabilityTlv;
import org.leeway.pcep.api.tlv.StatefulCapabilityTlv;
import org.leeway.pcep.api.tlv.Tlv;

/** The TLVs of the OPEN object. */
final class OpenTlvs {
    private static final int RESOLVES_NAI = 0x200;
    private static final int UNLIMITED_DEPTH = 0x100;

    private OpenTlvs() {
    }

    static @Nullable Tlv read(final int type, final Input in) throws Violation {
        return switch (type) {
            case ObjectiveFunctionListTlv.TYPE -> new ObjectiveFunctionListTlv(in.uint16List());
            case StatefulCapabilityTlv.TYPE -> new StatefulCapabilityTlv(in.int32());
            case SpeakerEntityIdTlv.TYPE -> new SpeakerEntityIdTlv(in.rest());
            case AssociationRangeTlv.TYPE -> ranges(in);
            case PathSetupTypeCapabilityTlv.TYPE -> setupTypes(in);
            case AssociationTypeListTlv.TYPE -> new AssociationTypeListTlv(in.uint16List());
            case SrPolicyCapabilityTlv.TYPE -> new SrPolicyCapabilityTlv(in.int32());
            // Early implementations send the sub-TLV at the top level (RFC 8664 appendix A).
            default -> subTlv(type, in);
        };
    }

    static boolean write(final Tlv tlv, final ByteBuf out) {
        if (tlv instanceof ObjectiveFunctionListTlv functions) {
            functions.codes().forEach(out::writeShort);
        } else if (tlv instanceof StatefulCapabilityTlv stateful) {
            out.writeInt(stateful.bits());
        } else if (tlv instanceof SpeakerEntityIdTlv speaker) {
            out.writeBytes(speaker.identifier().asBuffer());
        } else if (tlv instanceof AssociationRangeTlv ranges) {
            ranges.ranges().forEach(range ->
                out.writeInt(range.associationType()).writeShort(range.start()).writeShort(range.count()));
        } else if (tlv instanceof PathSetupTypeCapabilityTlv capability) {
            out.writeInt(capability.setupTypes().size());
            capability.setupTypes().forEach(type -> out.writeByte(type.code()));
            // Padding counts in the length only where a sub-TLV follows it (RFC 8408 section 3).
            int previousLength = capability.setupTypes().size();
            for (var subTlv : capability.subTlvs()) {
                previousLength = Tlvs.writeUnpadded(subTlv, out.writeZero(Wire.padding(previousLength)));
            }
        } else if (tlv instanceof AssociationTypeListTlv types) {
            types.associationTypes().forEach(out::writeShort);
        } else if (tlv instanceof SrPolicyCapabilityTlv policy) {
            out.writeInt(policy.bits());
        } else if (tlv instanceof SrCapabilityTlv sr) {
            out.writeInt(Wire.bit(sr.resolvesNai(), RESOLVES_NAI) | Wire.bit(sr.unlimitedDepth(), UNLIMITED_DEPTH)
                | sr.maxSidDepth());
        } else {
            return false;
        }
        return true;
    }

    /** RFC 8408 section 3. */
    private static Tlv setupTypes(final Input in) throws Violation {
        final int count = in.int32() & 0xFF;
        if (count == 0) {
            throw in.malformed("it lists no path setup type");
        }
        final var types = new ArrayList<PathSetupType>();
        for (int i = 0; i < count; i++) {
            types.add(PathSetupType.of(in.uint8()));
        }
        final var subTlvs = new ArrayList<Tlv>();
        int previousLength = count;
        while (in.remaining() > 0) {
            in.skip(Wire.padding(previousLength));
            if (in.remaining() > 0) {
                final int type = in.uint16();
                previousLength = in.uint16();
                subTlvs.add(Tlvs.readValue(type, previousLength, in, OpenTlvs::subTlv));
            } else if (!in.options().paddedSetupTypes()) {
                throw in.malformed("its length counts its final padding");
            }
        }
        return new PathSetupTypeCapabilityTlv(types, subTlvs);
    }

    /** RFC 8664 section 4.1.2. */
    private static @Nullable Tlv subTlv(final int type, final Input in) throws Violation {
        if (type != SrCapabilityTlv.TYPE) {
            return null;
        }
        final int word = in.int32();
        return new SrCapabilityTlv(Wire.has(word, RESOLVES_NAI), Wire.has(word, UNLIMITED_DEPTH), word & 0xFF);
    }

    /** RFC 8697 section 5. */
    private static Tlv ranges(final Input in) throws Violation {
        final var ranges = new ArrayList<AssociationRangeTlv.Range>();
        while (in.remaining() > 0) {
            ranges.add(new AssociationRangeTlv.Range(in.int32() & 0xFFFF, in.uint16(), in.uint16()));
        }
        return new AssociationRangeTlv(ranges);
    }
}
