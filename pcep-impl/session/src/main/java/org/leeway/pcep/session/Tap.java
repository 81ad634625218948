package org.leeway.pcep.session;

import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.codec.Fault;

/**
 * Sees all that passes between a server and one peer, from the first Open on. It is called on event loops and on the
 * threads that send, so it must be quick and thread-safe.
 */
public interface Tap {
    /** A message has been decoded. The session's rules have yet to see it. */
    void received(Message message);

    /** A frame, or some entries of it, could not be decoded. */
    void malformed(Fault fault);

    /** A message is about to be queued, with the flags that it has on the wire. */
    void sent(Message message);
}
