package org.leeway.pcep.api.object;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.leeway.pcep.api.internal.Fields;
import org.leeway.pcep.api.internal.Require;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.api.tlv.PathSetupTypeTlv;
import org.leeway.pcep.api.tlv.Tlv;

/** The parameters of a path computation request (RFC 5440 section 7.4). */
public record RpObject(ObjectFlags flags, int bits, long requestId, List<Tlv> tlvs) implements PcepObject, TlvHolder {
    public static final int CLASS = 2;

    private static final int PRIORITY = 0x07;
    private static final int REOPTIMIZATION = 0x08;
    private static final int BIDIRECTIONAL = 0x10;
    private static final int LOOSE = 0x20;
    private static final int SUPPLY_OBJECTIVE_FUNCTION = 0x80;

    public RpObject {
        requireNonNull(flags);
        Require.unsigned("requestId", requestId, 32);
        tlvs = List.copyOf(tlvs);
    }

    public static RpObject of(final long requestId, final PathSetupType setupType) {
        return new RpObject(ObjectFlags.REQUIRED, 0, requestId, PathSetupTypeTlv.listOf(setupType));
    }

    /** Returns the RP object for the reply to this request: the same ID and setup type, and flags built afresh. */
    public RpObject forReply() {
        return of(requestId, setupType());
    }

    public PathSetupType setupType() {
        return PathSetupTypeTlv.in(tlvs);
    }

    /** Returns the priority from 1 to 7, or 0 if there is none. */
    public int priority() {
        return bits & PRIORITY;
    }

    /** Whether the request is for an LSP that exists. */
    public boolean reoptimization() {
        return (bits & REOPTIMIZATION) != 0;
    }

    public RpObject withReoptimization(final boolean value) {
        return new RpObject(flags, Fields.with(bits, REOPTIMIZATION, value), requestId, tlvs);
    }

    public boolean bidirectional() {
        return (bits & BIDIRECTIONAL) != 0;
    }

    public RpObject withBidirectional(final boolean value) {
        return new RpObject(flags, Fields.with(bits, BIDIRECTIONAL, value), requestId, tlvs);
    }

    /** Whether a loose path is acceptable or, in a reply, was returned. */
    public boolean loose() {
        return (bits & LOOSE) != 0;
    }

    public RpObject withLoose(final boolean value) {
        return new RpObject(flags, Fields.with(bits, LOOSE, value), requestId, tlvs);
    }

    /** Whether the reply names the objective function that was used (RFC 5541 section 3.3). */
    public boolean supplyObjectiveFunction() {
        return (bits & SUPPLY_OBJECTIVE_FUNCTION) != 0;
    }

    public RpObject withSupplyObjectiveFunction(final boolean value) {
        return new RpObject(flags, Fields.with(bits, SUPPLY_OBJECTIVE_FUNCTION, value), requestId, tlvs);
    }

    @Override
    public int objectClass() {
        return CLASS;
    }

    /** Returns a copy with one more TLV. */
    public RpObject withTlv(final Tlv tlv) {
        return new RpObject(flags, bits, requestId, Fields.append(tlvs, tlv));
    }

    @Override
    public RpObject withFlags(final ObjectFlags newFlags) {
        return new RpObject(newFlags, bits, requestId, tlvs);
    }
}
