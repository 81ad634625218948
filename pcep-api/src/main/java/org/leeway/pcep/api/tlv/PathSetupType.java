package org.leeway.pcep.api.tlv;

import java.util.List;
import org.leeway.pcep.api.CodePoint;
import org.leeway.pcep.api.internal.Require;

/** How a path is set up in the network (RFC 8408 section 3). */
public final class PathSetupType extends CodePoint {
    private static final List<String> NAMES = List.of("RSVP-TE", "SR-MPLS", "PCECC", "SRv6", "native IP");
    private static final List<PathSetupType> ALL = all(PathSetupType::new);

    /** RFC 8408 section 3. */
    public static final PathSetupType RSVP_TE = of(0);
    /** RFC 8664 section 4.1.2. */
    public static final PathSetupType SR_MPLS = of(1);

    private PathSetupType(final int code) {
        super(code, NAMES, "path setup type");
    }

    public static PathSetupType of(final int code) {
        return ALL.get(Require.unsigned("code", code, 8));
    }
}
