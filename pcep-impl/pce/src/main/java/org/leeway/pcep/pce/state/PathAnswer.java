package org.leeway.pcep.pce.state;

/** The answer to a question about a path. */
public record PathAnswer(Status status, Outcome outcome) {
    /** What was found. */
    public enum Status {
        SATISFIED, RELAXED, NO_PATH
    }
}
