package org.leeway.pcep.cli.restconf;

import java.io.IOException;

/** An error that the controller answered with. */
public final class RestconfException extends IOException {
    private static final long serialVersionUID = 1L;

    private final int status;

    RestconfException(final int status, final String message) {
        super(message);
        this.status = status;
    }

    /** Returns the HTTP status. */
    public int status() {
        return status;
    }
}
