package org.leeway.pcep.session.transport;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelException;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.ServerChannel;
import io.netty.channel.epoll.EpollChannelOption;
import io.netty.channel.epoll.EpollServerSocketChannel;
import io.netty.channel.socket.InternetProtocolFamily;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.spi.SelectorProvider;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.leeway.pcep.session.Admission;
import org.leeway.pcep.session.Md5Key;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.SessionListener;
import org.leeway.pcep.session.Tap;
import org.leeway.pcep.session.impl.Acceptor;

/** The PCE's end of TCP, with threads of its own. Its methods block, so a listener must not call them. */
public final class PcepServer implements AutoCloseable {
    private static final Duration CLOSE_PATIENCE = Duration.ofSeconds(2);

    private final EventLoopGroup listening = EventLoops.create("pcep-listen", 1);
    private final EventLoopGroup working =
        EventLoops.create("pcep-session", Runtime.getRuntime().availableProcessors());
    private final Acceptor acceptor;
    private Admission admission = Admission.DEFAULT;
    private Map<InetAddress, Md5Key> md5Keys = Map.of();
    private Optional<Channel> listener = Optional.empty();
    private boolean closed;

    /**
     * Makes a server that does not listen yet.
     *
     * @param configs gives a peer's configuration; it is called on event loops, and must be quick
     * @param listeners gives the listener for each new connection
     */
    public PcepServer(Function<InetAddress, SessionConfig> configs, Supplier<? extends SessionListener> listeners) {
        acceptor = new Acceptor(configs, listeners);
    }

    /**
     * Listens on an address, in place of any earlier one. Sessions are not touched.
     *
     * @return the address that is bound, which tells the port if 0 was asked for
     * @throws IOException if the address cannot be bound; the earlier listener then stays
     */
    public synchronized InetSocketAddress listen(InetSocketAddress address) throws IOException {
        if (closed) {
            throw new IllegalStateException("the server is closed");
        }
        if (listener.isEmpty()) {
            return adopt(bind(address));
        }
        var oldAddress = boundAddress();
        if (address.equals(oldAddress)) {
            return oldAddress;
        }
        if (address.getPort() != oldAddress.getPort()
                || !address.getAddress().isAnyLocalAddress() && !oldAddress.getAddress().isAnyLocalAddress()) {
            var next = bind(address);
            stopListening();
            return adopt(next);
        }
        // A wildcard cannot share its port, so here the old listener has to go first.
        stopListening();
        try {
            return adopt(bind(address));
        } catch (IOException e) {
            adopt(bind(oldAddress));
            throw e;
        }
    }

    /** Applies a new configuration, with the same admission as before. */
    public synchronized void reconfigure(Function<InetAddress, SessionConfig> configs) {
        reconfigure(configs, admission);
    }

    /**
     * Applies a new configuration. A session is reset only if it alters its Open or how its peer is authenticated, or
     * no longer allows the peer; the rest applies at once.
     *
     * @throws IllegalArgumentException if it cannot be applied; the running configuration then stays
     */
    public synchronized void reconfigure(Function<InetAddress, SessionConfig> configs, Admission nextAdmission) {
        var keys = new HashMap<InetAddress, Md5Key>();
        nextAdmission.md5Peers()
            .forEach(peer -> configs.apply(peer).security().md5Key().ifPresent(key -> keys.put(peer, key)));
        if (!keys.isEmpty()) {
            EventLoops.requireMd5(listening);
        }
        acceptor.reconfigure(configs, nextAdmission, () -> changeKeys(keys));
        admission = nextAdmission;
    }

    /** Sets or removes the tap on a peer's connections, present and future. */
    public void tap(InetAddress peer, Optional<Tap> tap) {
        acceptor.tap(peer, tap);
    }

    /** Stops listening, closes every session with a Close, and stops the threads. */
    @Override
    public synchronized void close() {
        closed = true;
        stopListening();
        acceptor.close();
        try {
            acceptor.awaitDisconnected(CLOSE_PATIENCE);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        for (var group : List.of(listening, working)) {
            group.shutdownGracefully(0, CLOSE_PATIENCE.toSeconds(), TimeUnit.SECONDS).awaitUninterruptibly();
        }
    }

    private synchronized void changeKeys(Map<InetAddress, Md5Key> keys) {
        if (listener.isPresent() && !keys.equals(md5Keys)) {
            try {
                install(listener.orElseThrow(), boundAddress(), keys);
            } catch (IOException e) {
                // The socket now has some of the new keys, and only a fresh one is sure to have just the old.
                var address = boundAddress();
                stopListening();
                try {
                    adopt(bind(address));
                } catch (IOException lost) {
                    throw new IllegalArgumentException(e.getMessage() + "; then " + lost.getMessage(), lost);
                }
                throw new IllegalArgumentException(e.getMessage(), e);
            }
        }
        md5Keys = keys;
    }

    private Channel bind(InetSocketAddress address) throws IOException {
        // A socket of the address's own family: otherwise 0.0.0.0 would listen on every IPv6 address too.
        var family = InternetProtocolFamily.of(address.getAddress());
        ChannelFactory<ServerChannel> sockets = () -> EventLoops.isEpoll(listening)
            ? new EpollServerSocketChannel(family) : new NioServerSocketChannel(SelectorProvider.provider(), family);
        var registered = new ServerBootstrap().group(listening, working)
            .channelFactory(sockets)
            .childOption(ChannelOption.AUTO_READ, false)
            .childHandler(new ChannelInitializer<SocketChannel>() {
                @Override
                protected void initChannel(SocketChannel channel) {
                    ChannelConnection.attach(channel, acceptor::accept);
                }
            })
            .register();
        try {
            complete(registered);
            // The keys go in before the bind, so that no connection is ever accepted without them.
            if (!md5Keys.isEmpty()) {
                install(registered.channel(), address, md5Keys);
            }
            complete(registered.channel().bind(address));
            return registered.channel();
        } catch (IOException e) {
            if (registered.isSuccess()) {
                registered.channel().close().awaitUninterruptibly();
            }
            throw new IOException("cannot listen on " + NetUtil.toSocketAddressString(address) + ": "
                + e.getMessage(), e);
        }
    }

    private InetSocketAddress adopt(Channel channel) {
        listener = Optional.of(channel);
        return boundAddress();
    }

    private InetSocketAddress boundAddress() {
        return (InetSocketAddress) listener.orElseThrow().localAddress();
    }

    private void stopListening() {
        listener.ifPresent(channel -> {
            channel.close().awaitUninterruptibly();
            // NIO frees the port only when its selector next runs.
            listening.schedule(() -> { }, 1, TimeUnit.MILLISECONDS).awaitUninterruptibly();
        });
        listener = Optional.empty();
    }

    private static void complete(ChannelFuture future) throws IOException {
        if (!future.awaitUninterruptibly().isSuccess()) {
            throw new IOException(Failures.describe(future.cause()), future.cause());
        }
    }

    private static void install(Channel channel, InetSocketAddress address, Map<InetAddress, Md5Key> keys)
            throws IOException {
        var secrets = new HashMap<InetAddress, byte[]>();
        keys.forEach((peer, key) -> secrets.put(peer, key.bytes()));
        if (address.getAddress() instanceof Inet4Address) {
            secrets.keySet().removeIf(peer -> !(peer instanceof Inet4Address));
        }
        try {
            channel.config().setOption(EpollChannelOption.TCP_MD5SIG, secrets);
        } catch (ChannelException e) {
            throw new IOException("the system refused " + secrets.size()
                + " TCP-MD5 keys (net.core.optmem_max bounds their number): " + Failures.describe(e), e);
        }
    }
}
