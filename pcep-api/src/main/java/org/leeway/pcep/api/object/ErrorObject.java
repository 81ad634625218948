package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.tlv.Tlv;

/** The PCEP-ERROR object (RFC 5440 section 7.15). */
public record ErrorObject(ObjectFlags flags, PcepError error, List<Tlv> tlvs) implements PcepObject, TlvHolder {
    public static final int CLASS = 13;

    public ErrorObject {
        requireNonNull(flags);
        requireNonNull(error);
        tlvs = List.copyOf(tlvs);
    }

    public static ErrorObject of(final PcepError error) {
        return new ErrorObject(ObjectFlags.NONE, error, List.of());
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    /** Returns a copy with one more TLV. */
    public ErrorObject withTlv(final Tlv tlv) {
        return new ErrorObject(flags, error, Fields.append(tlvs, tlv));
    }

    @Override
    public ErrorObject withFlags(final ObjectFlags newFlags) {
        return new ErrorObject(newFlags, error, tlvs);
    }
}
