package org.leeway.pcep.codec;

import org.leeway.pcep.api.object.PcepError;

/** Abandons the object that is being read. It never leaves this package: callers get a {@link Fault}. */
final class Violation extends Exception {
    private static final long serialVersionUID = 1L;

    /** What falls with the object. */
    private enum Reach { ENTRY, MESSAGE, SESSION }

    private final int errorType;
    private final int errorValue;
    private final Reach reach;

    Violation(final PcepError error, final String cause) {
        this(error, cause, Reach.ENTRY);
    }

    /** Says where another violation was found. */
    Violation(final String place, final Violation inner) {
        this(inner.error(), place + ": " + inner.getMessage(), inner.reach);
    }

    private Violation(final PcepError error, final String cause, final Reach reach) {
        // A peer decides how often this is thrown, so it has no stack trace.
        super(cause, null, false, false);
        errorType = error.type();
        errorValue = error.value();
        this.reach = reach;
    }

    /** Returns a violation that makes the whole message malformed and ends the session. */
    static Violation fatal(final String cause) {
        return new Violation(PcepError.INVALID_OPEN, cause, Reach.SESSION);
    }

    /** Returns a violation that rejects the other entries of the message too. */
    static Violation ofMessage(final PcepError error, final String cause) {
        return new Violation(error, cause, Reach.MESSAGE);
    }

    PcepError error() {
        return new PcepError(errorType, errorValue);
    }

    boolean isFatal() {
        return reach == Reach.SESSION;
    }

    boolean voidsMessage() {
        return reach != Reach.ENTRY;
    }
}
