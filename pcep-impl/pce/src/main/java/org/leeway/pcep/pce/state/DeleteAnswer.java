package org.leeway.pcep.pce.state;

import java.util.Optional;

/** What became of a request to delete an LSP. */
public record DeleteAnswer(Status status, Optional<String> reason, Objection objection) {
    public static final DeleteAnswer DELETED = new DeleteAnswer(Status.DELETED, Optional.empty(), Objection.NONE);

    /** After a timeout the deletion goes on. */
    public enum Status {
        DELETED, REJECTED, TIMEOUT
    }
}
