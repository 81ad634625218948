package org.leeway.pcep.session.transport;

import java.util.Objects;

/** The failures of sockets and TLS in words. */
final class Failures {
    private Failures() {
    }

    /** Returns the innermost message of a failure, which is the one that names the cause. */
    static String describe(Throwable failure) {
        var cause = failure.getCause();
        return cause != null ? describe(cause) : Objects.toString(failure.getMessage(), failure.toString());
    }
}
