package org.leeway.pcep.pce.request;

import java.io.Serial;

/**
 * The PCE cannot answer now: a limit is reached, the datastore failed, or it is stopping. The request may be repeated.
 */
public final class UnavailableException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1L;

    public UnavailableException(final String message) {
        super(message);
    }

    public UnavailableException(final String message, final Throwable cause) {
        super(message, cause);
    }
}
