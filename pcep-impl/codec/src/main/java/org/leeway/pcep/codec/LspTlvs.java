package org.leeway.pcep.codec;

import io.netty.buffer.ByteBuf;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.PcRep;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.object.PcepError;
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
    private static final int BINDING_REMOVE = 0x0080_0000;
    /** The length of a binding value, by binding type (RFC 9604 section 4). */
    private static final List<Integer> BINDING_LENGTHS = List.of(3, 4, 16, 24);
    private static final int VENDOR_BINDING_LENGTH = 6;

    private LspTlvs() {
    }

    static List<Tlv> readAll(final Input in) throws Violation {
        final var tlvs = Tlvs.read(in, LspTlvs::read);
        int bindings = 0;
        for (var tlv : tlvs) {
            bindings += tlv instanceof PathBindingTlv ? 1 : 0;
        }
        if (bindings > 1) {
            checkBindingTypes(tlvs);
        }
        return tlvs;
    }

    /** RFC 9604 section 4. */
    static PathBindingTlv binding(final Input in) throws Violation {
        final int word = in.int32();
        return new PathBindingTlv(word >>> 24, Wire.has(word, BINDING_REMOVE), in.rest());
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
            out.writeInt(binding.bindingType() << 24 | Wire.bit(binding.remove(), BINDING_REMOVE))
                .writeBytes(binding.value().asBuffer());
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
            case PathBindingTlv.TYPE -> in.messageType() == PcReq.TYPE || in.messageType() == PcRep.TYPE ? null
                : checkedBinding(in);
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

    private static Tlv checkedBinding(final Input in) throws Violation {
        final var binding = binding(in);
        final int type = binding.bindingType();
        final int length = binding.value().length();
        if (length > 0 && type < BINDING_LENGTHS.size() && length != BINDING_LENGTHS.get(type)) {
            throw in.malformed("a value of binding type " + type + " cannot be " + length + " bytes long");
        }
        return binding;
    }

    /** One label must not come in both of its forms (RFC 9604 section 5). */
    private static void checkBindingTypes(final List<Tlv> tlvs) throws Violation {
        final var types = new HashMap<Integer, Integer>();
        for (var tlv : tlvs) {
            if (tlv instanceof PathBindingTlv binding && binding.label().isPresent()) {
                final int label = binding.label().orElseThrow();
                if (types.computeIfAbsent(label, key -> binding.bindingType()) != binding.bindingType()) {
                    throw new Violation(PcepError.INCONSISTENT_BINDING_TYPES, "label " + label
                        + " has two binding types");
                }
            }
        }
    }
}
