package org.leeway.pcep.session;

import java.net.InetSocketAddress;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.api.object.RpObject;

/** An established PCEP session. Any thread may call any method; none blocks, and none calls the listener. */
public interface Session {
    /** Returns the peer's end of the connection. */
    InetSocketAddress peerAddress();

    /** Returns our end of the connection. */
    InetSocketAddress localAddress();

    /** Returns what the Opens settled. */
    Negotiation negotiation();

    /** Returns the configuration in force. What does not alter the Open may change while the session is up. */
    SessionConfig config();

    /** Returns the event loop on which the listener is called. */
    Scheduler scheduler();

    /**
     * Queues a message, with its P and I flags put right for what was negotiated. Without RELAX, an attribute that is
     * marked ignored is left out of a stateful message, because the peer would enforce it.
     *
     * @return false if the session is closing or down, and the message was dropped
     * @throws NotNegotiatedException if the message uses what was not negotiated, or is not this role's to send
     * @throws IllegalArgumentException if the message is too long for PCEP
     */
    boolean send(Message message);

    /**
     * Tells whether little output is waiting. A sender of many messages stops when this is false and goes on in
     * {@link SessionListener#onWritable}. One that does not is bounded by {@link Limits#maxQueuedBytes}.
     */
    boolean isWritable();

    /** Answers a reply to no known request with error 8. Too many in a minute close the session (RFC 5440 7.4.2). */
    void refuseUnknownRequest(RpObject rp);

    /** Stops reading, and the dead timer with it. What has been read already is still delivered. */
    void pauseReading();

    /** Reads again. Pauses do not nest. */
    void resumeReading();

    /** Sends what is queued and a Close, and ends the session. No more messages are delivered. */
    void close(CloseReason reason, String cause);

    /** Returns the counters as they are now. */
    Counters counters();
}
