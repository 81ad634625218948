package org.leeway.pcep.session.transport;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.socket.SocketChannel;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.ssl.SslHandler;
import io.netty.util.ReferenceCountUtil;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import javax.net.ssl.SSLException;
import org.leeway.pcep.codec.DecodeOptions;
import org.leeway.pcep.codec.FrameDecoder;
import org.leeway.pcep.codec.MessageDecoder;
import org.leeway.pcep.session.DownReason;
import org.leeway.pcep.session.DownReason.Kind;
import org.leeway.pcep.session.Role;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.Tls;
import org.leeway.pcep.session.impl.Connection;
import org.leeway.pcep.session.impl.SessionDriver;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A Netty channel as a session's connection: the last handler of its pipeline. */
final class ChannelConnection extends ChannelInboundHandlerAdapter implements Connection {
    private static final Logger LOG = LoggerFactory.getLogger(ChannelConnection.class);
    /** How long a closed session's last messages have to reach the peer. */
    private static final Duration LINGER = Duration.ofSeconds(5);
    private static final int START_TLS_BYTES = 4;
    /** What is read in one turn. All of it is decoded and delivered, even if the listener pauses meanwhile. */
    private static final int READ_BYTES = 4096;

    private final MessageDecoder decoder = new MessageDecoder(DecodeOptions.DEFAULT);
    private final Intake intake = new Intake();
    private final SocketChannel channel;
    private final Scheduler scheduler;
    private final InetSocketAddress peerAddress;
    private final InetSocketAddress localAddress;
    private Optional<SessionDriver> session = Optional.empty();

    private ChannelConnection(SocketChannel channel) {
        this.channel = channel;
        scheduler = Scheduler.of(channel.eventLoop());
        peerAddress = channel.remoteAddress();
        localAddress = channel.localAddress();
    }

    /** Runs a session on a channel that is connected and does not read yet, or closes it if there is to be none. */
    static void attach(SocketChannel channel, BiFunction<Connection, Scheduler, Optional<SessionDriver>> sessions) {
        var connection = new ChannelConnection(channel);
        sessions.apply(connection, connection.scheduler).ifPresentOrElse(connection::run, channel::close);
    }

    private void run(SessionDriver started) {
        session = Optional.of(started);
        channel.config().setTcpNoDelay(true)
            .setRecvByteBufAllocator(new FixedRecvByteBufAllocator(READ_BYTES).maxMessagesPerRead(1));
        channel.pipeline().addLast(intake, new FrameDecoder(), decoder, this);
        // The close comes before the decoder's last messages, so the session hears of it a turn later.
        channel.closeFuture().addListener(closed -> scheduler.execute(started::disconnected));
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
        channel.writeAndFlush(Unpooled.wrappedBuffer(messages)).addListener(written -> {
            // A channel that is gone has no handlers left, and the session hears of the close anyway.
            if (!written.isSuccess() && channel.isRegistered()) {
                channel.pipeline().fireExceptionCaught(written.cause());
            }
        });
    }

    @Override
    public boolean isWritable() {
        return channel.isWritable();
    }

    @Override
    public void setReading(boolean reading) {
        channel.config().setAutoRead(reading);
    }

    @Override
    public void decodeWith(DecodeOptions options) {
        decoder.setOptions(options);
    }

    @Override
    public void startTls(Tls tls, Role role) {
        // Clear text left in the decoder would pass for the first bytes from inside TLS.
        if (intake.bytes != START_TLS_BYTES) {
            fail(Kind.TLS_FAILED, "the peer went on in clear text after StartTLS");
            return;
        }
        try {
            var handler = TlsHandlers.create(tls, role, channel.alloc());
            handler.handshakeFuture().addListener(handshake -> {
                var objection = handshake.isSuccess()
                    ? PeerIdentity.objection(handler.engine().getSession(), tls.trust(), peerAddress.getAddress())
                    : Optional.of(Failures.describe(handshake.cause()));
                objection.ifPresentOrElse(detail -> fail(Kind.TLS_FAILED, detail), session()::secured);
            });
            channel.pipeline().addFirst(handler);
        } catch (SSLException e) {
            fail(Kind.TLS_FAILED, Failures.describe(e));
        }
    }

    // Closing with input unread would reset the connection, and the peer could lose the error that says why.
    @Override
    public void close() {
        intake.discarding = true;
        setReading(true);
        var linger = scheduler.schedule(LINGER, this::abort);
        channel.closeFuture().addListener(closed -> linger.cancel());
        var tls = channel.pipeline().get(SslHandler.class);
        var written = tls == null ? channel.writeAndFlush(Unpooled.EMPTY_BUFFER) : tls.closeOutbound();
        written.addListener(done -> channel.shutdownOutput());
    }

    @Override
    public void abort() {
        intake.discarding = true;
        channel.close();
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object decoded) {
        session().received(decoded);
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext context) {
        session().writable();
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
        var cause = failure instanceof DecoderException && failure.getCause() != null ? failure.getCause() : failure;
        if (cause instanceof SSLException) {
            fail(Kind.TLS_FAILED, Failures.describe(cause));
        } else if (cause instanceof IOException) {
            fail(Kind.CONNECTION_LOST, Failures.describe(cause));
        } else {
            LOG.error("Closing the connection with {} after an exception", peerAddress, failure);
            fail(Kind.INTERNAL_ERROR, cause.toString());
        }
    }

    private void fail(Kind kind, String detail) {
        session().failed(new DownReason(kind, detail));
    }

    private SessionDriver session() {
        return session.orElseThrow();
    }

    /** Counts the bytes on their way to the decoder, and drops them once the session has ended. */
    private static final class Intake extends ChannelInboundHandlerAdapter {
        long bytes;
        boolean discarding;

        @Override
        public void channelRead(ChannelHandlerContext context, Object message) {
            if (message instanceof ByteBuf buffer && !discarding) {
                bytes += buffer.readableBytes();
                context.fireChannelRead(buffer);
            } else {
                ReferenceCountUtil.release(message);
            }
        }
    }
}
