package org.leeway.pcep.session.impl;

import org.leeway.pcep.api.object.PcepError;

/** The errors of RFC 8253 3.2 and 3.3. */
final class StartTlsErrors {
    static final PcepError AFTER_EXCHANGE = new PcepError(25, 1);
    static final PcepError OTHER_MESSAGE = new PcepError(25, 2);
    static final PcepError CLEAR_TEXT_POSSIBLE = new PcepError(25, 4);
    static final PcepError WAIT_EXPIRED = new PcepError(25, 5);

    private StartTlsErrors() {
    }
}
