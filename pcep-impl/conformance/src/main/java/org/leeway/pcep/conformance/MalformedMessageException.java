package org.leeway.pcep.conformance;

/** The lengths in a message do not add up. */
final class MalformedMessageException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    MalformedMessageException(String message) {
        super(message);
    }
}
