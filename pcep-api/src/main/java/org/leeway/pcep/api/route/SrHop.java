package org.leeway.pcep.api.route;

import static java.util.Objects.requireNonNull;

import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.internal.Require;

/**
 * A segment of an SR-MPLS path, explicit (RFC 8664 section 4.3.1) or recorded (section 4.4).
 *
 * @param loose whether the PCC may expand or replace the segment; not sent in a recorded route
 * @param sidKind the form of {@code sid}
 * @param sid the index, the 20-bit label or the 32-bit stack entry; 0 if absent
 * @param nai the node or adjacency that the segment leads to
 */
public record SrHop(boolean loose, SidKind sidKind, long sid, @Nullable Nai nai) implements EroSubobject, RroSubobject {
    public SrHop {
        requireNonNull(sidKind);
        Require.unsigned("sid", sid, sidKind == SidKind.LABEL ? 20 : 32);
        Require.that(sidKind != SidKind.ABSENT || nai != null, "a segment without a SID needs a NAI");
        Require.that(sidKind != SidKind.ABSENT || sid == 0, "an absent SID must be 0");
    }

    /** Returns a strict segment that is given by its label alone. */
    public static SrHop ofLabel(final int label) {
        return new SrHop(false, SidKind.LABEL, label, null);
    }

    /** Returns a strict segment whose SID the PCC must find. */
    public static SrHop ofNai(final Nai nai) {
        return new SrHop(false, SidKind.ABSENT, 0, nai);
    }

    /** Returns the MPLS label, if the SID is or holds one. */
    public OptionalInt label() {
        return switch (sidKind) {
            case LABEL -> OptionalInt.of((int) sid);
            case LABEL_STACK_ENTRY -> OptionalInt.of((int) (sid >> 12));
            default -> OptionalInt.empty();
        };
    }

    public SrHop withLoose(final boolean newLoose) {
        return new SrHop(newLoose, sidKind, sid, nai);
    }

    public SrHop withNai(final @Nullable Nai newNai) {
        return new SrHop(loose, sidKind, sid, newNai);
    }
}
