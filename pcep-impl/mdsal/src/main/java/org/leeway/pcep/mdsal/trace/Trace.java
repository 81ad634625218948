package org.leeway.pcep.mdsal.trace;

import java.net.InetAddress;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.codec.Fault;
import org.leeway.pcep.mdsal.tree.Builder;
import org.leeway.pcep.mdsal.tree.Values;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.Tap;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;

/** One router's messages as notifications. The session only counts and hands over; the text is made on the thread. */
final class Trace implements Tap {
    static final int MAX_PER_SECOND = 100;

    private static final Duration WINDOW = Duration.ofSeconds(1);

    private final InetAddress peer;
    private final Predicate<ContainerNode> publisher;
    private final Scheduler thread;

    /** The thread ends the window, so this also bounds what waits for it. */
    private int inWindow;
    private long overRate;
    /** Belongs to the thread. */
    private long dropped;

    Trace(final InetAddress peer, final Predicate<ContainerNode> publisher, final Scheduler thread) {
        this.peer = peer;
        this.publisher = publisher;
        this.thread = thread;
    }

    @Override
    public void received(final Message message) {
        pass("received", message.type(), () -> MessageText.of(message));
    }

    @Override
    public void malformed(final Fault fault) {
        pass("received", fault.messageType(), () -> MessageText.of(fault));
    }

    @Override
    public void sent(final Message message) {
        pass("sent", message.type(), () -> MessageText.of(message));
    }

    private synchronized void pass(final String direction, final int type, final Supplier<String> text) {
        if (inWindow == MAX_PER_SECOND) {
            overRate++;
            return;
        }
        if (inWindow++ == 0) {
            thread.schedule(WINDOW, this::endWindow);
        }
        final var time = thread.now();
        thread.execute(() -> {
            final var message = Builder.container("message").leaf("time", Values.time(time))
                .leaf("direction", direction).leaf("type", Uint8.saturatedOf(type)).leaf("text", text.get());
            if (!publish(notification().child(message.build()))) {
                dropped++;
            }
        });
    }

    private void endWindow() {
        dropped += takeOverRate();
        if (dropped > 0) {
            publish(notification());
        }
    }

    private synchronized long takeOverRate() {
        final long count = overRate;
        overRate = 0;
        inWindow = 0;
        return count;
    }

    private Builder<ContainerNode> notification() {
        return Builder.container("message-traced").leaf("pcc", peer)
            .unlessDefault("dropped", Uint64.valueOf(dropped), Uint64.ZERO);
    }

    private boolean publish(final Builder<ContainerNode> notification) {
        final boolean taken = publisher.test(notification.build());
        if (taken) {
            dropped = 0;
        }
        return taken;
    }
}
