package org.leeway.pcep.api.object;

/** The P and I flags in the header of every object (RFC 5440 section 7.2, RFC 9753 section 3). */
public enum ObjectFlags {
    /** Neither flag: the object is optional, or the flags are not in use. */
    NONE,
    /** The I flag: an optional object that was not taken into account. */
    IGNORED,
    /** The P flag: the object must be taken into account. */
    REQUIRED,
    /** Both flags, a contradiction that a peer may send. */
    REQUIRED_AND_IGNORED;

    public static ObjectFlags of(final boolean processingRule, final boolean ignored) {
        if (processingRule) {
            return ignored ? REQUIRED_AND_IGNORED : REQUIRED;
        }
        return ignored ? IGNORED : NONE;
    }

    /** Returns the P flag. */
    public boolean processingRule() {
        return this == REQUIRED || this == REQUIRED_AND_IGNORED;
    }

    /** Returns the I flag. */
    public boolean ignored() {
        return this == IGNORED || this == REQUIRED_AND_IGNORED;
    }

    public ObjectFlags withProcessingRule(final boolean value) {
        return of(value, ignored());
    }

    public ObjectFlags withIgnored(final boolean value) {
        return of(processingRule(), value);
    }
}
