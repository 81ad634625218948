package org.leeway.pcep.codec;

import io.netty.buffer.ByteBuf;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.tlv.CandidatePathIdTlv;
import org.leeway.pcep.api.tlv.CandidatePathNameTlv;
import org.leeway.pcep.api.tlv.CandidatePathPreferenceTlv;
import org.leeway.pcep.api.tlv.DisjointnessConfigurationTlv;
import org.leeway.pcep.api.tlv.DisjointnessStatusTlv;
import org.leeway.pcep.api.tlv.ExtendedAssociationIdTlv;
import org.leeway.pcep.api.tlv.GlobalAssociationSourceTlv;
import org.leeway.pcep.api.tlv.ObjectiveFunctionListTlv;
import org.leeway.pcep.api.tlv.SrPolicyIdTlv;
import org.leeway.pcep.api.tlv.SrPolicyNameTlv;
import org.leeway.pcep.api.tlv.Tlv;

/** The TLVs of the ASSOCIATION object. */
final class AssociationTlvs {
    private static final int SHORTEST_PATH = 0x08;
    private static final int STRICT = 0x10;

    private AssociationTlvs() {
    }

    static @Nullable Tlv read(final int type, final Input in) throws Violation {
        return switch (type) {
            case ObjectiveFunctionListTlv.TYPE -> new ObjectiveFunctionListTlv(in.uint16List());
            case GlobalAssociationSourceTlv.TYPE -> new GlobalAssociationSourceTlv(in.uint32());
            case ExtendedAssociationIdTlv.TYPE -> new ExtendedAssociationIdTlv(in.rest());
            case DisjointnessConfigurationTlv.TYPE -> {
                final int bits = in.int32();
                yield new DisjointnessConfigurationTlv(Wire.diversity(bits), Wire.has(bits, SHORTEST_PATH),
                    Wire.has(bits, STRICT));
            }
            case DisjointnessStatusTlv.TYPE -> {
                final int bits = in.int32();
                yield new DisjointnessStatusTlv(Wire.diversity(bits), Wire.has(bits, SHORTEST_PATH));
            }
            default -> null;
        };
    }

    /** RFC 9862 sections 4.4 and 4.5. */
    static @Nullable Tlv inSrPolicy(final int type, final Input in) throws Violation {
        final int length = in.remaining();
        final boolean ipv6 = length == Integer.BYTES + Wire.IPV6_LENGTH;
        return switch (type) {
            case ExtendedAssociationIdTlv.TYPE -> ipv6 || length == Integer.BYTES + Wire.IPV4_LENGTH
                ? new SrPolicyIdTlv(in.uint32(), in.address(ipv6)) : read(type, in);
            case SrPolicyNameTlv.TYPE -> length == 0 ? null : new SrPolicyNameTlv(in.text());
            case CandidatePathIdTlv.TYPE -> new CandidatePathIdTlv(in.int32() >>> 24, in.uint32(), originator(in),
                in.uint32());
            case CandidatePathNameTlv.TYPE -> length == 0 ? null : new CandidatePathNameTlv(in.text());
            case CandidatePathPreferenceTlv.TYPE -> new CandidatePathPreferenceTlv(in.uint32());
            default -> read(type, in);
        };
    }

    static boolean write(final Tlv tlv, final ByteBuf out) {
        if (tlv instanceof SrPolicyIdTlv policy) {
            out.writeInt((int) policy.color()).writeBytes(policy.endpoint().getAddress());
        } else if (tlv instanceof CandidatePathIdTlv path) {
            final byte[] originator = path.originator().getAddress();
            out.writeInt(path.protocolOrigin() << 24).writeInt((int) path.originatorAsn())
                .writeZero(Wire.IPV6_LENGTH - originator.length).writeBytes(originator)
                .writeInt((int) path.discriminator());
        } else if (tlv instanceof SrPolicyNameTlv name) {
            out.writeCharSequence(name.name(), StandardCharsets.UTF_8);
        } else if (tlv instanceof CandidatePathNameTlv name) {
            out.writeCharSequence(name.name(), StandardCharsets.UTF_8);
        } else if (tlv instanceof CandidatePathPreferenceTlv preference) {
            out.writeInt((int) preference.preference());
        } else if (tlv instanceof DisjointnessConfigurationTlv wanted) {
            out.writeInt(Wire.bits(wanted.diversity()) | Wire.bit(wanted.shortestPath(), SHORTEST_PATH)
                | Wire.bit(wanted.strict(), STRICT));
        } else if (tlv instanceof DisjointnessStatusTlv status) {
            out.writeInt(Wire.bits(status.diversity()) | Wire.bit(status.shortestPath(), SHORTEST_PATH));
        } else if (tlv instanceof GlobalAssociationSourceTlv source) {
            out.writeInt((int) source.source());
        } else if (tlv instanceof ExtendedAssociationIdTlv extended) {
            out.writeBytes(extended.identifier().asBuffer());
        } else {
            return false;
        }
        return true;
    }

    /** An IPv4 address fills the lowest 32 of the 128 bits (RFC 9256 section 2.4). */
    private static InetAddress originator(final Input in) throws Violation {
        final int start = in.position();
        for (int i = 0; i < Wire.IPV6_LENGTH - Wire.IPV4_LENGTH; i++) {
            if (in.uint8() != 0) {
                in.seek(start);
                return in.address(true);
            }
        }
        return in.ipv4();
    }
}
