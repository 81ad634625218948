package org.leeway.pcep.session.impl;

import java.time.Duration;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.codec.DecodeOptions;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.Negotiation;
import org.leeway.pcep.session.Refusal;
import org.leeway.pcep.session.Tls;

/** What the state machine can do. No action sends the machine an event before it returns. */
interface Actions {
    void transmit(Message message);

    /** Starts a timer, or starts it again. */
    void start(Timer timer, Duration delay);

    void stop(Timer timer);

    void decodeWith(DecodeOptions options);

    void startTls(Tls tls);

    void up(Negotiation negotiation);

    void deliver(Message message);

    void refused(Refusal refusal);

    /** Sends what is queued, and ends. */
    void close(DownReason reason);

    /** Drops what is queued, and ends. */
    void abort(DownReason reason);
}
