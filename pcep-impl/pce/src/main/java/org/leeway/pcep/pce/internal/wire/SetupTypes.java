package org.leeway.pcep.pce.internal.wire;

import java.util.Optional;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.tlv.PathSetupType;

/** The path setup types (RFC 8408) on the wire and in the engine. */
public final class SetupTypes {
    private static final Optional<Signalling> SR_MPLS = Optional.of(Signalling.SR_MPLS);
    private static final Optional<Signalling> RSVP_TE = Optional.of(Signalling.RSVP_TE);

    private SetupTypes() {
    }

    public static PathSetupType of(final Signalling signalling) {
        return signalling == Signalling.SR_MPLS ? PathSetupType.SR_MPLS : PathSetupType.RSVP_TE;
    }

    public static Optional<Signalling> signalling(final PathSetupType type) {
        return type.equals(PathSetupType.SR_MPLS) ? SR_MPLS
            : type.equals(PathSetupType.RSVP_TE) ? RSVP_TE : Optional.empty();
    }
}
