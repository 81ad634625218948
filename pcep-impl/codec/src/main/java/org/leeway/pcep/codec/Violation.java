package org.leeway.pcep.codec;

import org.leeway.pcep.api.object.PcepError;

/** Abandons the object that is being read. It never leaves this package: callers get a {@link Fault}. */
final class Violation extends Exception {
    private static final long serialVersionUID = 1L;

    private final int errorType;
    private final int errorValue;
    private final boolean fatal;

    Violation(final PcepError error, final String cause) {
        this(error, cause, false);
    }

    /** Says where another violation was found. */
    Violation(final String place, final Violation inner) {
        this(inner.error(), place + ": " + inner.getMessage(), inner.fatal);
    }

    private Violation(final PcepError error, final String cause, final boolean fatal) {
        // A peer decides how often this is thrown, so it has no stack trace.
        super(cause, null, false, false);
        errorType = error.type();
        errorValue = error.value();
        this.fatal = fatal;
    }

    /** Returns a violation that makes the whole message malformed and ends the session. */
    static Violation fatal(final String cause) {
        return new Violation(PcepError.INVALID_OPEN, cause, true);
    }

    PcepError error() {
        return new PcepError(errorType, errorValue);
    }

    boolean isFatal() {
        return fatal;
    }
}
