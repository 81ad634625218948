package org.leeway.pcep.codec;

import io.netty.buffer.ByteBuf;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.Tlv;

/** The TE-PATH-BINDING TLV (RFC 9604 section 4). A bad one rejects its whole message (section 5). */
final class Bindings {
    private static final int REMOVE = 0x0080_0000;
    /** The length of a value, by binding type. */
    private static final List<Integer> LENGTHS = List.of(3, 4, 16, 24);
    /** A PCErr may quote the LSP that it is about. */
    private static final Set<Integer> MESSAGE_TYPES = Set.of(PcRpt.TYPE, PcUpd.TYPE, PcInitiate.TYPE, PcErr.TYPE);
    private static final int BEHAVIOR_OFFSET = 18;
    private static final int STRUCTURE_OFFSET = 20;

    private Bindings() {
    }

    /** Reads the TLV without checking its value. */
    static PathBindingTlv read(final Input in) throws Violation {
        final int word = in.int32();
        return new PathBindingTlv(word >>> 24, Wire.has(word, REMOVE), in.rest());
    }

    /** Reads the TLV in an LSP object, or returns null in a message that cannot have one. */
    static @Nullable Tlv inLsp(final Input in) throws Violation {
        if (!MESSAGE_TYPES.contains(in.messageType())) {
            return null;
        }
        if (in.remaining() < Integer.BYTES) {
            throw Violation.ofMessage(PcepError.MALFORMED_OBJECT, "it is too short");
        }
        final var binding = read(in);
        final int type = binding.bindingType();
        final int length = binding.value().length();
        if (length > 0 && type < LENGTHS.size() && length != LENGTHS.get(type)) {
            throw Violation.ofMessage(PcepError.MALFORMED_OBJECT,
                "a value of binding type " + type + " cannot be " + length + " bytes long");
        }
        if (length > 0 && type == PathBindingTlv.SRV6_SID_WITH_STRUCTURE) {
            checkStructure(binding.value());
        }
        return binding;
    }

    /** Checks that no label or SID of an LSP comes in both of its forms. */
    static void checkTypes(final List<Tlv> tlvs) throws Violation {
        int count = 0;
        for (var tlv : tlvs) {
            count += tlv instanceof PathBindingTlv ? 1 : 0;
        }
        if (count < 2) {
            return;
        }
        final var types = new HashMap<String, Integer>();
        for (var tlv : tlvs) {
            if (tlv instanceof PathBindingTlv binding && binding.value().length() > 0
                    && binding.bindingType() < LENGTHS.size()) {
                final var name = name(binding);
                if (types.computeIfAbsent(name, key -> binding.bindingType()) != binding.bindingType()) {
                    throw Violation.ofMessage(PcepError.INCONSISTENT_BINDING_TYPES, name + " has two binding types");
                }
            }
        }
    }

    static void write(final PathBindingTlv binding, final ByteBuf out) {
        out.writeInt(binding.bindingType() << 24 | Wire.bit(binding.remove(), REMOVE))
            .writeBytes(binding.value().asBuffer());
    }

    private static String name(final PathBindingTlv binding) {
        return binding.label().isPresent() ? "label " + binding.label().orElseThrow()
            : "SID " + Bytes.of(Arrays.copyOf(binding.value().toArray(), Wire.IPV6_LENGTH));
    }

    /** Section 4.1. */
    private static void checkStructure(final Bytes value) throws Violation {
        final var fields = value.asBuffer();
        if (fields.getShort(BEHAVIOR_OFFSET) == 0) {
            throw Violation.ofMessage(PcepError.INVALID_SRV6_SID_STRUCTURE, "its endpoint behavior is unknown");
        }
        int bits = 0;
        for (int at = STRUCTURE_OFFSET; at < value.length(); at++) {
            bits += Byte.toUnsignedInt(fields.get(at));
        }
        if (bits > Byte.SIZE * Wire.IPV6_LENGTH) {
            throw Violation.ofMessage(PcepError.INVALID_SRV6_SID_STRUCTURE, "its SID has parts of " + bits + " bits");
        }
    }
}
