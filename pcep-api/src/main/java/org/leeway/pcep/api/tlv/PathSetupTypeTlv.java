package org.leeway.pcep.api.tlv;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.leeway.pcep.api.internal.Fields;

/** The path setup type of one request or LSP (RFC 8408 section 4). */
public record PathSetupTypeTlv(PathSetupType setupType) implements Tlv {
    public static final int TYPE = 28;

    public PathSetupTypeTlv {
        requireNonNull(setupType);
    }

    /** Returns the TLVs that state a setup type: none for RSVP-TE, which is the default. */
    public static List<Tlv> listOf(final PathSetupType setupType) {
        return setupType == PathSetupType.RSVP_TE ? List.of() : List.of(new PathSetupTypeTlv(setupType));
    }

    /** Returns the setup type that the TLVs of an RP or SRP object state: the first, or else RSVP-TE. */
    public static PathSetupType in(final List<Tlv> tlvs) {
        return Fields.first(tlvs, PathSetupTypeTlv.class).map(PathSetupTypeTlv::setupType)
            .orElse(PathSetupType.RSVP_TE);
    }

    @Override
    public int type() {
        return TYPE;
    }
}
