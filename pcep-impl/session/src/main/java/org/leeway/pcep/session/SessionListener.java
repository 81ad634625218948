package org.leeway.pcep.session;

import java.net.InetSocketAddress;
import org.leeway.pcep.api.message.Message;

/**
 * A role's side of one connection. It gets either {@code onFailed}, or {@code onUp} first and {@code onDown} last.
 * Calls come in order on the session's event loop, and must not block. An exception closes that session only.
 */
public interface SessionListener {
    /** The session is established. Any earlier session that a server had with this peer is down by now. */
    void onUp(Session session);

    /**
     * An acceptable PCReq, PCRep, PCRpt, PCUpd, PCInitiate, PCNtf or PCErr has come. Without RELAX the stateful ones
     * have P and I cleared. An object that is not in the role's {@link Support} is one that the role may ignore.
     */
    void onMessage(Session session, Message message);

    /** The session has answered a message with a PCErr. What is sent now goes out before any Close. */
    default void onRefused(Session session, Refusal refusal) {
        // The peer has been told, which is all that some roles need.
    }

    /** The output that made {@link Session#isWritable} false has drained. */
    default void onWritable(Session session) {
        // Only a sender of many messages waits for this.
    }

    /** The session has ended. */
    void onDown(Session session, DownReason reason);

    /** The connection has ended without a session. */
    default void onFailed(InetSocketAddress peer, DownReason reason) {
        // There was no session, so there is nothing to clean up.
    }
}
