package org.leeway.pcep.session.impl;

import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.codec.Fault;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.SessionConfig;

/** What can happen to a session. */
sealed interface Event {
    /** TCP is up. */
    record Connected() implements Event {
    }

    /** The TLS handshake has succeeded. */
    record Secured() implements Event {
    }

    /** A message has come. */
    record Received(Message message) implements Event {
    }

    /** A message has come that could not be decoded. */
    record Faulted(Fault fault) implements Event {
    }

    /** A timer has run out. */
    record Expired(Timer timer) implements Event {
    }

    /** The role has paused or resumed reading. */
    record Paused(boolean paused) implements Event {
    }

    /** The role has got a reply to no request of its own. */
    record UnknownRequest(RpObject rp) implements Event {
    }

    /** There is a new configuration. */
    record Reconfigured(SessionConfig config) implements Event {
    }

    /** The session is to end, with a Close if it is up. */
    record Stopped(CloseReason close, DownReason reason) implements Event {
        static Stopped of(DownReason.Kind kind, String detail) {
            return new Stopped(CloseReason.NO_EXPLANATION, new DownReason(kind, detail));
        }
    }

    /** The connection is gone or of no use: nothing more can be sent. */
    record Broken(DownReason reason) implements Event {
    }
}
