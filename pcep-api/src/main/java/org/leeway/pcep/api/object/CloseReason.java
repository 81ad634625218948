package org.leeway.pcep.api.object;

import java.util.List;
import org.leeway.pcep.api.CodePoint;
import org.leeway.pcep.api.internal.Require;

/** Why a session is closed (RFC 5440 section 7.17). */
public final class CloseReason extends CodePoint {
    private static final List<String> NAMES = List.of("", "No explanation provided", "DeadTimer expired",
        "Reception of a malformed PCEP message", "Reception of an unacceptable number of unknown requests/replies",
        "Reception of an unacceptable number of unrecognized PCEP messages");
    private static final List<CloseReason> ALL = all(CloseReason::new);

    public static final CloseReason NO_EXPLANATION = of(1);
    public static final CloseReason DEAD_TIMER_EXPIRED = of(2);
    public static final CloseReason MALFORMED_MESSAGE = of(3);
    public static final CloseReason TOO_MANY_UNKNOWN_REQUESTS = of(4);
    public static final CloseReason TOO_MANY_UNKNOWN_MESSAGES = of(5);

    private CloseReason(final int code) {
        super(code, NAMES, "close reason");
    }

    public static CloseReason of(final int code) {
        return ALL.get(Require.unsigned("code", code, 8));
    }
}
