package org.leeway.pcep.conformance;

import java.util.Optional;

/**
 * What the peer's Open says.
 *
 * @param stateful whether it has a STATEFUL-PCE-CAPABILITY TLV
 * @param flags the flags of that TLV
 * @param setupTypes its first PATH-SETUP-TYPE-CAPABILITY TLV
 */
record Offer(boolean stateful, long flags, Optional<SetupTypeCapability> setupTypes) {
    /** RFC 8231 section 7.1.1. */
    static final long UPDATE = 0x1;
    /** RFC 8281 section 4.1. */
    static final long INITIATE = 0x4;
    /** Bit 17, RFC 9753 section 3.1. */
    static final long RELAX = 0x4000;
    /** Stands in until the peer's Open has been seen. */
    static final Offer UNKNOWN = new Offer(false, 0, Optional.empty());

    private static final int STATEFUL_PCE_CAPABILITY = 16;

    static Offer of(Message open) {
        final var flags = open.tlvs(WireObject.OPEN, STATEFUL_PCE_CAPABILITY).findFirst().map(tlv -> tlv.number(0, 4));
        return new Offer(flags.isPresent(), flags.orElse(0L), SetupTypeCapability.of(open));
    }

    boolean sets(long mask) {
        return (flags & mask) != 0;
    }

    boolean supports(SetupType type) {
        return setupTypes.map(tlv -> tlv.lists(type.ordinal())).orElse(type == SetupType.RSVP);
    }
}
