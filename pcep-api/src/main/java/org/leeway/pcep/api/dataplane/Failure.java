package org.leeway.pcep.api.dataplane;

import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;

/** A reason why a data plane cannot install an LSP. Later releases may add kinds. */
public sealed interface Failure {
    /** The specified label is not free or, for a dynamic binding, none is. */
    record BindingUnavailable() implements Failure {
    }

    /**
     * A hop is unknown or cannot be reached.
     *
     * @param error from 10/14 to 10/19 for SR-MPLS (RFC 8664 section 5.2.2.1); 24/3 for RSVP-TE (RFC 8281 section 5.3)
     */
    record PathUnresolved(PcepError error) implements Failure {
    }

    /** The LSP needs an S-BFD session and there is none left. */
    record SbfdExhausted() implements Failure {
    }

    /** One of the setup's attributes cannot be honored. */
    record CannotHonor(PcepObject attribute) implements Failure {
    }
}
