package org.leeway.pcep.pcc;

import java.io.Serial;
import org.leeway.pcep.api.object.PcepError;

/** A PCE's request is not allowed, and gets a PCErr. Nothing has been changed for it. */
final class RefusedException extends Exception {
    @Serial
    private static final long serialVersionUID = 1L;

    private final int type;
    private final int value;

    RefusedException(PcepError error, String cause) {
        super(cause, null, false, false);
        type = error.type();
        value = error.value();
    }

    PcepError error() {
        return new PcepError(type, value);
    }

    /** Tells whether the other requests of the message fall with this one, as RFC 9604 section 5 demands. */
    boolean voidsMessage() {
        return type == PcepError.INVALID_BINDING.type();
    }
}
