package org.leeway.pcep.session.impl;

import java.net.InetSocketAddress;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.object.CloseReason;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.codec.MessageTooLongException;
import org.leeway.pcep.session.Counters;
import org.leeway.pcep.session.Negotiation;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.Session;
import org.leeway.pcep.session.SessionConfig;

/** What a role holds of a session that has come up. It passes calls from any thread to the {@link SessionDriver}. */
final class SessionHandle implements Session {
    private final SessionDriver driver;
    private final Connection connection;
    private final Scheduler scheduler;
    private final Negotiation negotiation;
    private final Tally tally;
    private volatile boolean paused;

    SessionHandle(SessionDriver driver, Connection connection, Scheduler scheduler, Negotiation negotiation,
            Tally tally) {
        this.driver = driver;
        this.connection = connection;
        this.scheduler = scheduler;
        this.negotiation = negotiation;
        this.tally = tally;
    }

    @Override
    public InetSocketAddress peerAddress() {
        return connection.peerAddress();
    }

    @Override
    public InetSocketAddress localAddress() {
        return connection.localAddress();
    }

    @Override
    public Negotiation negotiation() {
        return negotiation;
    }

    @Override
    public SessionConfig config() {
        return driver.config();
    }

    @Override
    public Scheduler scheduler() {
        return scheduler;
    }

    @Override
    public boolean send(Message message) {
        var prepared = new OutboundRules(config(), negotiation).prepare(message);
        try {
            return driver.send(prepared);
        } catch (MessageTooLongException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    @Override
    public boolean isWritable() {
        return driver.isWritable();
    }

    @Override
    public void refuseUnknownRequest(RpObject rp) {
        driver.post(new Event.UnknownRequest(rp));
    }

    @Override
    public void pauseReading() {
        setPaused(true);
    }

    @Override
    public void resumeReading() {
        setPaused(false);
    }

    @Override
    public void close(CloseReason reason, String cause) {
        driver.close(reason, cause);
    }

    @Override
    public Counters counters() {
        return tally.snapshot();
    }

    @Override
    public String toString() {
        return "Session[" + peerAddress() + "]";
    }

    private void setPaused(boolean value) {
        if (paused != value) {
            paused = value;
            // The task reads the field, so that the last call counts whichever thread made it.
            scheduler.execute(() -> driver.setPaused(paused));
        }
    }
}
