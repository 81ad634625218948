package org.leeway.pcep.session.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.Keepalive;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.Open;
import org.leeway.pcep.api.tlv.DownCodePoints;
import org.leeway.pcep.codec.DecodeOptions;
import org.leeway.pcep.codec.PcepCodec;
import org.leeway.pcep.session.SessionConfig;
import org.leeway.pcep.session.Timers;
import org.leeway.pcep.session.impl.Opens;

/** A peer that sends just what a test tells it to, and keeps what it gets. Each call runs the scheduler until idle. */
public final class RawPeer {
    private final Deque<byte[]> frames = new ArrayDeque<>();
    private final VirtualScheduler scheduler;
    private DecodeOptions options = DecodeOptions.DEFAULT.withDown(DownCodePoints.DEFAULT);
    private @Nullable Pipe in;
    private @Nullable Pipe out;
    private boolean closed;

    RawPeer(VirtualScheduler scheduler) {
        this.scheduler = scheduler;
    }

    void attach(Pipe incoming, Pipe outgoing) {
        in = incoming;
        out = outgoing;
        // A session never splits a message across writes, and this fails if one does.
        incoming.onBytes = bytes -> {
            for (var buffer = ByteBuffer.wrap(bytes); buffer.hasRemaining();) {
                var frame = new byte[Short.toUnsignedInt(buffer.getShort(buffer.position() + 2))];
                buffer.get(frame);
                frames.add(frame);
            }
        };
        incoming.onEnd = () -> closed = true;
        incoming.setReading(true);
    }

    /** Brings the session up with the Open of a configuration, but without timers, so that time can pass freely. */
    public RawPeer handshake(SessionConfig config) {
        options = DecodeOptions.DEFAULT.withDown(config.downCodePoints());
        var open = new Open(Opens.build(config, new Timers(0, 0), 0));
        return handshake(HexFormat.of().formatHex(PcepCodec.encode(open)));
    }

    /** Brings the session up with an Open in hexadecimal, and takes the other side's Open and Keepalive. */
    public RawPeer handshake(String openHex) {
        send(openHex).send(Keepalive.INSTANCE);
        assertThat(next()).isInstanceOf(Open.class);
        assertThat(next()).isEqualTo(Keepalive.INSTANCE);
        return this;
    }

    /** Sends a message as it is, whatever was negotiated. */
    public RawPeer send(Message message) {
        return send(PcepCodec.encode(message));
    }

    /** Sends bytes given in hexadecimal, in which white space is ignored. */
    public RawPeer send(String hex) {
        return send(HexFormat.of().parseHex(hex.replaceAll("\\s", "")));
    }

    private RawPeer send(byte[] bytes) {
        scheduler.runUntilIdle();
        requireNonNull(out, "nothing has connected").write(bytes);
        scheduler.runUntilIdle();
        return this;
    }

    /** Takes what has come, except Keepalives. */
    public List<Message> take() {
        return takeHex().stream().map(hex -> decode(HexFormat.of().parseHex(hex)))
            .filter(message -> !(message instanceof Keepalive)).toList();
    }

    /** Takes what has come, which must be one message of this kind and any Keepalives. */
    public <T extends Message> T take(Class<T> kind) {
        var messages = take();
        assertThat(messages).singleElement().isInstanceOf(kind);
        return kind.cast(messages.get(0));
    }

    /** Takes all that has come, each message in hexadecimal. */
    public List<String> takeHex() {
        scheduler.runUntilIdle();
        var taken = frames.stream().map(HexFormat.of()::formatHex).toList();
        frames.clear();
        return taken;
    }

    /** Stops or resumes reading. */
    public void setReading(boolean reading) {
        requireNonNull(in).setReading(reading);
        scheduler.runUntilIdle();
    }

    /** Closes the connection without a Close. */
    public void disconnect() {
        requireNonNull(out).end();
        scheduler.runUntilIdle();
    }

    /** Tells whether the other side has closed the connection. */
    public boolean isClosed() {
        scheduler.runUntilIdle();
        return closed;
    }

    private Message next() {
        assertThat(frames).as("the messages received").isNotEmpty();
        return decode(frames.remove());
    }

    private Message decode(byte[] frame) {
        var decoded = PcepCodec.decode(Unpooled.wrappedBuffer(frame), options);
        assertThat(decoded.faults()).isEmpty();
        return requireNonNull(decoded.message());
    }
}
