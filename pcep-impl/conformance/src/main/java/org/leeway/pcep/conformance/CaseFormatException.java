package org.leeway.pcep.conformance;

import org.eclipse.jdt.annotation.Nullable;

/** A case file cannot be read. The message names the file, the line and the cause. */
public final class CaseFormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CaseFormatException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
