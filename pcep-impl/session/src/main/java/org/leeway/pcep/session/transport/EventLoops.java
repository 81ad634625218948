package org.leeway.pcep.session.transport;

import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollEventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.concurrent.DefaultThreadFactory;

/** Netty's transports: epoll where the system has it, because TCP-MD5 needs it, and NIO elsewhere. */
public final class EventLoops {
    private EventLoops() {
    }

    /** Returns a new group, which the caller must shut down. */
    public static EventLoopGroup create(String name, int threads) {
        var factory = new DefaultThreadFactory(name);
        return Epoll.isAvailable() ? new EpollEventLoopGroup(threads, factory)
            : new NioEventLoopGroup(threads, factory);
    }

    static boolean isEpoll(EventLoopGroup group) {
        return (group instanceof EventLoop loop ? loop.parent() : group) instanceof EpollEventLoopGroup;
    }

    static void requireMd5(EventLoopGroup group) {
        if (!isEpoll(group)) {
            throw new IllegalArgumentException("TCP-MD5 needs Netty's epoll transport, which runs on Linux only and "
                + "is not in use here", Epoll.unavailabilityCause());
        }
    }
}
