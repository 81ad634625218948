package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.tlv.Tlv;

/** The session characteristics that a speaker proposes, with both timers in seconds (RFC 5440 section 7.3). */
public record OpenObject(ObjectFlags flags, int keepalive, int deadTimer, int sessionId, List<Tlv> tlvs)
        implements PcepObject, TlvHolder {
    public static final int CLASS = 1;

    public OpenObject {
        requireNonNull(flags);
        Require.unsigned("keepalive", keepalive, 8);
        Require.unsigned("deadTimer", deadTimer, 8);
        Require.unsigned("sessionId", sessionId, 8);
        tlvs = List.copyOf(tlvs);
    }

    public static OpenObject of(final int keepalive, final int deadTimer, final int sessionId, final List<Tlv> tlvs) {
        return new OpenObject(ObjectFlags.NONE, keepalive, deadTimer, sessionId, tlvs);
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    /** Returns a copy with one more TLV. */
    public OpenObject withTlv(final Tlv tlv) {
        return new OpenObject(flags, keepalive, deadTimer, sessionId, Fields.append(tlvs, tlv));
    }

    @Override
    public OpenObject withFlags(final ObjectFlags newFlags) {
        return new OpenObject(newFlags, keepalive, deadTimer, sessionId, tlvs);
    }
}
