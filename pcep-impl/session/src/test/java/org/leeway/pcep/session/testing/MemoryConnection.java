package org.leeway.pcep.session.testing;

import io.netty.buffer.Unpooled;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.embedded.EmbeddedChannel;
import java.net.InetSocketAddress;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.codec.DecodeOptions;
import org.leeway.pcep.codec.FrameDecoder;
import org.leeway.pcep.codec.MessageDecoder;
import org.leeway.pcep.session.Role;
import org.leeway.pcep.session.Tls;
import org.leeway.pcep.session.impl.Connection;
import org.leeway.pcep.session.impl.SessionDriver;

/** A session's end of a {@link MemoryLink}, with the codec's own handlers. */
final class MemoryConnection implements Connection {
    private final MessageDecoder decoder = new MessageDecoder(DecodeOptions.DEFAULT);
    private final InetSocketAddress localAddress;
    private final InetSocketAddress peerAddress;
    private final Pipe in;
    private final Pipe out;
    private @Nullable SessionDriver session;
    private boolean closed;

    MemoryConnection(InetSocketAddress localAddress, InetSocketAddress peerAddress, Pipe in, Pipe out) {
        this.localAddress = localAddress;
        this.peerAddress = peerAddress;
        this.in = in;
        this.out = out;
    }

    void run(SessionDriver started) {
        session = started;
        var channel = new EmbeddedChannel(new FrameDecoder(), decoder, new ChannelInboundHandlerAdapter() {
            @Override
            public void channelRead(ChannelHandlerContext context, Object decoded) {
                started.received(decoded);
            }
        });
        // Unpooled, because a test may end with a part of a message in the decoder.
        channel.config().setAllocator(new UnpooledByteBufAllocator(false, true));
        in.onBytes = bytes -> channel.writeInbound(Unpooled.wrappedBuffer(bytes));
        in.onEnd = this::abort;
        out.onRoom = started::writable;
        started.start();
    }

    @Override
    public InetSocketAddress peerAddress() {
        return peerAddress;
    }

    @Override
    public InetSocketAddress localAddress() {
        return localAddress;
    }

    @Override
    public void write(byte[] messages) {
        out.write(messages);
    }

    @Override
    public boolean isWritable() {
        return out.hasRoom();
    }

    @Override
    public void setReading(boolean reading) {
        in.setReading(reading);
    }

    @Override
    public void decodeWith(DecodeOptions options) {
        decoder.setOptions(options);
    }

    @Override
    public void startTls(Tls tls, Role role) {
        // There is no TLS in memory: the handshake never ends.
    }

    @Override
    public void close() {
        abort();
    }

    @Override
    public void abort() {
        if (!closed) {
            closed = true;
            out.end();
            if (session != null) {
                session.disconnected();
            }
        }
    }
}
