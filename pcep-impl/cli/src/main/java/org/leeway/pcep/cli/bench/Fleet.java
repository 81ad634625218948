package org.leeway.pcep.cli.bench;

import io.netty.bootstrap.Bootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.Report;
import org.leeway.pcep.codec.DecodeOptions;
import org.leeway.pcep.codec.FrameDecoder;
import org.leeway.pcep.codec.MessageDecoder;
import org.leeway.pcep.codec.PcepCodec;
import org.leeway.pcep.probe.ProbeMXBean;

/** Routers with their reports encoded, ready to connect all at once. Closing it empties the controller again. */
final class Fleet implements AutoCloseable {
    private final Observations seen = new Observations();
    private final Map<Integer, Channel> channels = new ConcurrentHashMap<>();
    private final EventLoopGroup loop = new NioEventLoopGroup(1);
    private final List<byte[]> reports;
    private final Backbone backbone;
    private final InetSocketAddress pce;
    private final ProbeMXBean probe;
    private final int lspsEach;

    Fleet(final Rig rig, final Backbone backbone, final int routers, final int lspsEach) {
        this.backbone = backbone;
        this.lspsEach = lspsEach;
        pce = rig.controller().pcepAddress();
        probe = rig.probe();
        reports = IntStream.range(0, routers).mapToObj(router -> encode(router, 0, lspsEach)).toList();
    }

    int routers() {
        return reports.size();
    }

    int lsps() {
        return routers() * lspsEach;
    }

    Observations seen() {
        return seen;
    }

    /** Connects every router, and returns the nanoseconds until all their LSPs can be read from the datastore. */
    long synchronise() throws IOException {
        final long start = System.nanoTime();
        for (int router = 0; router < routers(); router++) {
            connect(router, reports.get(router));
        }
        await(routers(), lsps());
        return System.nanoTime() - start;
    }

    /** Has a router come back with other LSPs under the same PLSP-IDs, as many as before. */
    void restart(final int router, final int generation) throws IOException {
        disconnect(router);
        await(routers() - 1, lsps() - lspsEach);
        connect(router, encode(router, generation * lspsEach, lspsEach));
        await(routers(), lsps());
    }

    /** Fails unless every LSP is shown in full, and every session has gone well. */
    void check() throws IOException {
        seen.check();
        final int sound = probe.countSound();
        if (sound != lsps()) {
            throw new IOException("of " + lsps() + " LSPs, " + sound + " are up on a known path within their bounds");
        }
    }

    /** Has the routers come back without LSPs and leave, so that the controller keeps nothing stale. */
    void empty() throws IOException {
        if (!channels.isEmpty()) {
            disconnectAll();
            for (int router = 0; router < routers(); router++) {
                connect(router, encode(router, 0, 0));
            }
            await(routers(), 0);
            disconnectAll();
        }
    }

    @Override
    public void close() throws IOException {
        try {
            empty();
        } finally {
            loop.shutdownGracefully(0, 1, TimeUnit.SECONDS);
        }
    }

    private void await(final int routers, final int lsps) throws IOException {
        try {
            probe.awaitSynchronized(routers, lsps);
        } finally {
            // What a router saw is the better explanation of a wait in vain.
            seen.check();
        }
    }

    private void connect(final int router, final byte[] synchronisation) {
        final var address = backbone.address(router);
        final var channel = new Bootstrap().group(loop).channel(NioSocketChannel.class)
            .handler(new ChannelInitializer<>() {
                @Override
                protected void initChannel(final Channel opened) {
                    opened.pipeline().addLast(new FrameDecoder(), new MessageDecoder(DecodeOptions.DEFAULT),
                        new LoadRouter(address, synchronisation, lspsEach, seen));
                }
            })
            .connect(pce, new InetSocketAddress(address, 0)).channel();
        channels.put(router, channel);
        channel.closeFuture().addListener(closed -> {
            if (channel.equals(channels.get(router))) {
                seen.trouble(address, "lost its connection, or could not make one");
            }
        });
    }

    private void disconnect(final int router) {
        channels.remove(router).close().syncUninterruptibly();
    }

    private void disconnectAll() throws IOException {
        List.copyOf(channels.keySet()).forEach(this::disconnect);
        await(0, 0);
    }

    /** One message for each LSP, as routers send them, and the marker that ends them. */
    private byte[] encode(final int router, final int first, final int count) {
        final var bytes = new ByteArrayOutputStream();
        for (int i = 0; i < count; i++) {
            final var report = backbone.report(router, i + 1, first + i);
            bytes.writeBytes(PcepCodec.encode(PcRpt.of(report.withLsp(report.lsp().withSync(true)))));
        }
        bytes.writeBytes(PcepCodec.encode(PcRpt.of(Report.END_OF_SYNC)));
        return bytes.toByteArray();
    }
}
