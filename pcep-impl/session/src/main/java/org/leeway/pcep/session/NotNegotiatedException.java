package org.leeway.pcep.session;

import java.io.Serial;

/** A message was not sent, because it uses what the session did not negotiate. The session is unharmed. */
public final class NotNegotiatedException extends IllegalArgumentException {
    @Serial
    private static final long serialVersionUID = 1L;

    public NotNegotiatedException(String message) {
        super(message);
    }
}
