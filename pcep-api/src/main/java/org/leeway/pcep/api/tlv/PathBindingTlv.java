package org.leeway.pcep.api.tlv;

import static java.util.Objects.requireNonNull;

import java.util.OptionalInt;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.internal.Require;

/**
 * A binding label or SID of an LSP (RFC 9604 section 4).
 *
 * @param bindingType the format of the value
 * @param remove whether the binding is withdrawn; it counts only in a report or an update
 * @param value the binding; empty asks the PCC to choose one
 */
public record PathBindingTlv(int bindingType, boolean remove, Bytes value) implements Tlv {
    public static final int TYPE = 55;
    public static final int MPLS_LABEL = 0;
    public static final int MPLS_LABEL_STACK_ENTRY = 1;
    public static final int SRV6_SID = 2;
    public static final int SRV6_SID_WITH_STRUCTURE = 3;
    /** Asks the PCC to bind a label of its own choice. */
    public static final PathBindingTlv ANY_LABEL = new PathBindingTlv(MPLS_LABEL, false, Bytes.EMPTY);

    public PathBindingTlv {
        Require.unsigned("bindingType", bindingType, 8);
        requireNonNull(value);
    }

    /** Returns the binding of an MPLS label. */
    public static PathBindingTlv ofLabel(final int label) {
        Require.unsigned("label", label, 20);
        final byte[] value = {(byte) (label >> 12), (byte) (label >> 4), (byte) (label << 4)};
        return new PathBindingTlv(MPLS_LABEL, false, Bytes.of(value));
    }

    /** Returns the MPLS label, if the value is one. */
    public OptionalInt label() {
        if (bindingType > MPLS_LABEL_STACK_ENTRY || value.length() < 3) {
            return OptionalInt.empty();
        }
        final var buffer = value.asBuffer();
        return OptionalInt.of(Short.toUnsignedInt(buffer.getShort()) << 4 | Byte.toUnsignedInt(buffer.get()) >> 4);
    }

    @Override
    public int type() {
        return TYPE;
    }

    public PathBindingTlv withRemove(final boolean newRemove) {
        return new PathBindingTlv(bindingType, newRemove, value);
    }
}
