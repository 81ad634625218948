package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.tlv.Tlv;

/** The reason for closing a session (RFC 5440 section 7.17). */
public record CloseObject(ObjectFlags flags, CloseReason reason, List<Tlv> tlvs) implements PcepObject, TlvHolder {
    public static final int CLASS = 15;

    public CloseObject {
        requireNonNull(flags);
        requireNonNull(reason);
        tlvs = List.copyOf(tlvs);
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    /** Returns a copy with one more TLV. */
    public CloseObject withTlv(final Tlv tlv) {
        return new CloseObject(flags, reason, Fields.append(tlvs, tlv));
    }

    @Override
    public CloseObject withFlags(final ObjectFlags newFlags) {
        return new CloseObject(newFlags, reason, tlvs);
    }
}
