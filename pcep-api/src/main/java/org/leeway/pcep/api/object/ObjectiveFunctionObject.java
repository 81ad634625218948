package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.tlv.Tlv;

/** What a computation is to optimize, or did (RFC 5541 section 3.1). */
public record ObjectiveFunctionObject(ObjectFlags flags, int code, List<Tlv> tlvs) implements PcepObject, TlvHolder {
    public static final int CLASS = 21;
    public static final int MINIMUM_COST_PATH = 1;
    public static final int MINIMUM_LOAD_PATH = 2;
    public static final int MAXIMUM_RESIDUAL_BANDWIDTH_PATH = 3;
    /** RFC 8233 section 3.3. */
    public static final int MINIMUM_PACKET_LOSS_PATH = 9;

    public ObjectiveFunctionObject {
        requireNonNull(flags);
        Require.unsigned("code", code, 16);
        tlvs = List.copyOf(tlvs);
    }

    public static ObjectiveFunctionObject of(final int code) {
        return new ObjectiveFunctionObject(ObjectFlags.NONE, code, List.of());
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    /** Returns a copy with one more TLV. */
    public ObjectiveFunctionObject withTlv(final Tlv tlv) {
        return new ObjectiveFunctionObject(flags, code, Fields.append(tlvs, tlv));
    }

    @Override
    public ObjectiveFunctionObject withFlags(final ObjectFlags newFlags) {
        return new ObjectiveFunctionObject(newFlags, code, tlvs);
    }
}
