package org.leeway.pcep.pce.state;

import java.util.OptionalInt;

/** What became of a request to create or update an LSP. */
public record LspAnswer(Status status, OptionalInt plspId, Outcome outcome) {
    /** Acknowledged is not up, and a timeout is not a refusal. */
    public enum Status {
        UP, PENDING, DOWN, NO_PATH, REJECTED, TIMEOUT
    }

    /** Returns an answer that names no LSP on the router. */
    public static LspAnswer of(final Status status, final Outcome outcome) {
        return new LspAnswer(status, OptionalInt.empty(), outcome);
    }

    public static LspAnswer rejected(final String reason) {
        return of(Status.REJECTED, Outcome.because(reason));
    }

    /** Tells whether the request has left no trace on the router. */
    public boolean isFailure() {
        return status == Status.NO_PATH || status == Status.REJECTED;
    }
}
