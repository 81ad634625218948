package org.leeway.pcep.pce.request;

import java.io.Serial;

/** A request that is wrong in itself, or names what does not exist. The message starts with the leaf at fault. */
public final class InvalidRequestException extends IllegalArgumentException {
    @Serial
    private static final long serialVersionUID = 1L;

    /** The leaf is given by its path below the RPC's input, as in {@code constraints/include/node}. */
    public InvalidRequestException(final String leaf, final String problem) {
        super(leaf + ": " + problem);
    }
}
