package org.leeway.pcep.session.impl;

import java.net.InetSocketAddress;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.Refusal;
import org.leeway.pcep.session.Session;
import org.leeway.pcep.session.SessionListener;

/** Passes every call on, for a subclass to add to some. */
class ForwardingListener implements SessionListener {
    private final SessionListener target;

    ForwardingListener(SessionListener target) {
        this.target = target;
    }

    @Override
    public void onUp(Session session) {
        target.onUp(session);
    }

    @Override
    public void onMessage(Session session, Message message) {
        target.onMessage(session, message);
    }

    @Override
    public void onRefused(Session session, Refusal refusal) {
        target.onRefused(session, refusal);
    }

    @Override
    public void onWritable(Session session) {
        target.onWritable(session);
    }

    @Override
    public void onDown(Session session, DownReason reason) {
        target.onDown(session, reason);
    }

    @Override
    public void onFailed(InetSocketAddress peer, DownReason reason) {
        target.onFailed(peer, reason);
    }
}
