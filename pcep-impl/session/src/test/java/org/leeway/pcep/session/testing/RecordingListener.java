package org.leeway.pcep.session.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.Refusal;
import org.leeway.pcep.session.Session;
import org.leeway.pcep.session.SessionListener;

/** Keeps what a session tells its role. Any thread may read it. */
public class RecordingListener implements SessionListener {
    public final Queue<Session> sessions = new LinkedBlockingQueue<>();
    public final Queue<Message> messages = new LinkedBlockingQueue<>();
    public final Queue<Refusal> refusals = new LinkedBlockingQueue<>();
    public final Queue<DownReason> downs = new LinkedBlockingQueue<>();
    public final Queue<DownReason> failures = new LinkedBlockingQueue<>();

    /** Returns the first session that came up. */
    public Session session() {
        assertThat(sessions).as("the sessions; failures: %s", failures).isNotEmpty();
        return sessions.element();
    }

    @Override
    public void onUp(Session session) {
        sessions.add(session);
    }

    @Override
    public void onMessage(Session session, Message message) {
        messages.add(message);
    }

    @Override
    public void onRefused(Session session, Refusal refusal) {
        refusals.add(refusal);
    }

    @Override
    public void onDown(Session session, DownReason reason) {
        downs.add(reason);
    }

    @Override
    public void onFailed(InetSocketAddress peer, DownReason reason) {
        failures.add(reason);
    }
}
