package org.leeway.pcep.shell.client;

import org.eclipse.jdt.annotation.Nullable;

/** The controller gave no result. The message is a sentence for the user. */
public final class UnansweredException extends Exception {
    private static final long serialVersionUID = 1L;

    UnansweredException(final String message, final @Nullable Throwable cause) {
        super(message, cause);
    }
}
