package org.leeway.pcep.pce.internal.wire;

import java.util.Optional;
import java.util.stream.Stream;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.tlv.PathSetupType;

/** The path setup types (RFC 8408) on the wire and in the engine. */
public final class SetupTypes {
    private SetupTypes() {
    }

    public static PathSetupType of(final Signalling signalling) {
        return signalling == Signalling.SR_MPLS ? PathSetupType.SR_MPLS : PathSetupType.RSVP_TE;
    }

    public static Optional<Signalling> signalling(final PathSetupType type) {
        return Stream.of(Signalling.values()).filter(signalling -> of(signalling).equals(type)).findFirst();
    }
}
