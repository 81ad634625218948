package org.leeway.pcep.codec;

import io.netty.buffer.ByteBuf;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.api.tlv.LspIdentifiersTlv;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.RsvpErrorSpecTlv;
import org.leeway.pcep.api.tlv.SpeakerEntityIdTlv;
import org.leeway.pcep.api.tlv.SymbolicPathNameTlv;
import org.leeway.pcep.api.tlv.Tlv;
import org.leeway.pcep.api.tlv.VendorBindingTlv;

/** The TLVs of the LSP object. */
final class LspTlvs {
    private static final int VENDOR_BINDING_LENGTH = 6;

    private LspTlvs() {
    }

    static List<Tlv> readAll(final Input in) throws Violation {
        final var tlvs = Tlvs.read(in, LspTlvs::read);
        Bindings.checkTypes(tlvs);
        return tlvs;
    }

    static boolean write(final Tlv tlv, final ByteBuf out) {
        if (tlv instanceof SymbolicPathNameTlv name) {
            out.writeCharSequence(name.name(), StandardCharsets.UTF_8);
        } else if (tlv instanceof LspIdentifiersTlv ids) {
            out.writeBytes(ids.sender().getAddress()).writeShort(ids.lspId()).writeShort(ids.tunnelId())
                .writeBytes(ids.extendedTunnelId().getAddress()).writeBytes(ids.endpoint().getAddress());
        } else if (tlv instanceof LspErrorCodeTlv error) {
            out.writeInt((int) error.code());
        } else if (tlv instanceof RsvpErrorSpecTlv spec) {
            out.writeBytes(spec.errorSpec().asBuffer());
        } else if (tlv instanceof PathBindingTlv binding) {
            Bindings.write(binding, out);
        } else if (tlv instanceof VendorBindingTlv binding) {
            out.writeShort(0).writeInt(binding.label() << Wire.LABEL_SHIFT);
        } else {
            return false;
        }
        return true;
    }

    private static @Nullable Tlv read(final int type, final Input in) throws Violation {
        return switch (type) {
            // An empty name is as good as none.
            case SymbolicPathNameTlv.TYPE -> in.remaining() == 0 ? null : new SymbolicPathNameTlv(in.text());
            case LspIdentifiersTlv.TYPE_IPV4 -> identifiers(false, in);
            case LspIdentifiersTlv.TYPE_IPV6 -> identifiers(true, in);
            case LspErrorCodeTlv.TYPE -> new LspErrorCodeTlv(in.uint32());
            case RsvpErrorSpecTlv.TYPE -> new RsvpErrorSpecTlv(in.rest());
            case SpeakerEntityIdTlv.TYPE -> new SpeakerEntityIdTlv(in.rest());
            case PathBindingTlv.TYPE -> Bindings.inLsp(in);
            // The type is experimental, so any other form is someone else's TLV and no error.
            case VendorBindingTlv.TYPE -> in.remaining() == VENDOR_BINDING_LENGTH && in.uint16() == 0
                ? new VendorBindingTlv(in.int32() >>> Wire.LABEL_SHIFT) : null;
            default -> null;
        };
    }

    /** RFC 8231 section 7.3.1. */
    private static Tlv identifiers(final boolean ipv6, final Input in) throws Violation {
        return new LspIdentifiersTlv(in.address(ipv6), in.uint16(), in.uint16(), in.address(ipv6), in.address(ipv6));
    }
}
