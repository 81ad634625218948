package org.leeway.pcep.session.transport;

import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import io.netty.bootstrap.Bootstrap;
import io.netty.channel.ChannelException;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.epoll.EpollChannelOption;
import io.netty.channel.epoll.EpollSocketChannel;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.leeway.pcep.session.Connector;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.Session;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.SessionListener;
import org.leeway.pcep.session.impl.Attempt;

/** The PCC's end of TCP. It has no thread of its own, so one process can run thousands of PCCs. */
public final class PcepClient implements Connector {
    /** The Connect timer of RFC 5440 appendix A. */
    private static final int CONNECT_MILLIS = 60_000;

    private final AtomicInteger sessionIds = new AtomicInteger();
    private final EventLoopGroup group;

    /** Runs sessions on an epoll or NIO group, such as one from {@link EventLoops}, or all on one of its loops. */
    @SuppressFBWarnings(value = "EI_EXPOSE_REP2", justification = "The threads are the caller's, to share")
    public PcepClient(EventLoopGroup group) {
        this.group = group;
    }

    @Override
    public CompletableFuture<Session> connect(InetAddress source, InetSocketAddress pce, SessionConfig config,
            SessionListener listener) {
        var md5Key = config.security().md5Key();
        md5Key.ifPresent(key -> EventLoops.requireMd5(group));
        var attempt = new Attempt(listener);
        var connecting = new Bootstrap().group(group)
            .channel(EventLoops.isEpoll(group) ? EpollSocketChannel.class : NioSocketChannel.class)
            .option(ChannelOption.AUTO_READ, false)
            .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, CONNECT_MILLIS)
            .handler(new ChannelInboundHandlerAdapter())
            .register();
        connecting.addListener((ChannelFuture registered) -> {
            if (registered.isSuccess()) {
                open((SocketChannel) registered.channel(), source, pce, config, attempt);
            } else {
                fail(attempt, pce, registered.cause());
            }
        });
        return attempt.result();
    }

    private void open(SocketChannel channel, InetAddress source, InetSocketAddress pce, SessionConfig config,
            Attempt attempt) {
        // Not a bootstrap option: Netty would log the failure to set one, with its value, and connect without it.
        try {
            config.security().md5Key().ifPresent(key -> channel.config().setOption(EpollChannelOption.TCP_MD5SIG,
                Map.of(pce.getAddress(), key.bytes())));
        } catch (ChannelException e) {
            channel.close();
            fail(attempt, pce, new IOException("the system refused the TCP-MD5 key: " + Failures.describe(e)));
            return;
        }
        var connected = source.isAnyLocalAddress() ? channel.connect(pce)
            : channel.connect(pce, new InetSocketAddress(source, 0));
        attempt.result().whenComplete((session, failure) -> connected.cancel(false));
        connected.addListener(done -> {
            if (done.isSuccess()) {
                ChannelConnection.attach(channel, (connection, scheduler) ->
                    Optional.of(attempt.connected(connection, scheduler, config, sessionIds.getAndIncrement())));
            } else {
                channel.close();
                fail(attempt, pce, done.cause());
            }
        });
    }

    private static void fail(Attempt attempt, InetSocketAddress pce, Throwable cause) {
        attempt.onFailed(pce, new DownReason(DownReason.Kind.CONNECTION_LOST,
            "cannot connect to " + NetUtil.toSocketAddressString(pce) + ": " + Failures.describe(cause)));
    }
}
