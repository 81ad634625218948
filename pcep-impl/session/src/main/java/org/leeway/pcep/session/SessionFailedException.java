package org.leeway.pcep.session;

import java.io.IOException;
import java.io.Serial;

/** A session did not come up. */
public final class SessionFailedException extends IOException {
    @Serial
    private static final long serialVersionUID = 1L;

    private final DownReason.Kind kind;

    public SessionFailedException(DownReason reason) {
        super(reason.toString());
        kind = reason.kind();
    }

    /** Returns the cause; the message has the detail. */
    public DownReason.Kind kind() {
        return kind;
    }
}
