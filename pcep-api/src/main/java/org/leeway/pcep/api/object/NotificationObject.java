package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.tlv.Tlv;

/** An event that a speaker tells its peer of (RFC 5440 section 7.14). */
public record NotificationObject(ObjectFlags flags, int type, int value, List<Tlv> tlvs) implements PcepObject,
        TlvHolder {
    public static final int CLASS = 12;
    public static final NotificationObject PCC_CANCELS_REQUESTS = of(1, 1);
    public static final NotificationObject PCE_CANCELS_REQUESTS = of(1, 2);
    public static final NotificationObject OVERLOADED = of(2, 1);
    public static final NotificationObject NO_LONGER_OVERLOADED = of(2, 2);
    /** RFC 8231 section 5.6. */
    public static final NotificationObject RESOURCE_LIMIT_EXCEEDED = of(4, 1);

    public NotificationObject {
        requireNonNull(flags);
        Require.unsigned("type", type, 8);
        Require.unsigned("value", value, 8);
        tlvs = List.copyOf(tlvs);
    }

    public static NotificationObject of(final int type, final int value) {
        return new NotificationObject(ObjectFlags.NONE, type, value, List.of());
    }

    /** Whether this is the same event as another, whatever its flags and TLVs. */
    public boolean is(final NotificationObject event) {
        return type == event.type && value == event.value;
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    /** Returns a copy with one more TLV. */
    public NotificationObject withTlv(final Tlv tlv) {
        return new NotificationObject(flags, type, value, Fields.append(tlvs, tlv));
    }

    @Override
    public NotificationObject withFlags(final ObjectFlags newFlags) {
        return new NotificationObject(newFlags, type, value, tlvs);
    }
}
