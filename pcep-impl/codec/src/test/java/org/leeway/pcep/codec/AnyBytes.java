package org.leeway.pcep.codec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.netty.buffer.Unpooled;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.embedded.EmbeddedChannel;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.object.SrpObject;

/** What must hold for any input: a byte that chooses the options and the TCP segment size, then the peer's bytes. */
final class AnyBytes {
    private static final int DOWN = 1;
    private static final int PADDED_SETUP_TYPES = 2;
    private static final int SEGMENT_SHIFT = 2;

    private AnyBytes() {
    }

    static byte[] inputOf(final byte[] frame) {
        return ByteBuffer.allocate(1 + frame.length).put((byte) (31 << SEGMENT_SHIFT | DOWN)).put(frame).array();
    }

    static void check(final byte[] input) {
        final var options = ((input[0] & DOWN) == 0 ? DecodeOptions.DEFAULT : Frames.DOWN)
            .withPaddedSetupTypes((input[0] & PADDED_SETUP_TYPES) != 0);
        final byte[] bytes = Arrays.copyOfRange(input, 1, input.length);

        assertEquals(receive(bytes, bytes.length, options),
            receive(bytes, 1 + (Byte.toUnsignedInt(input[0]) >> SEGMENT_SHIFT), options));
        if (bytes.length >= Wire.HEADER_LENGTH) {
            // With a true length in the header, a mutation that adds or removes bytes still reaches the body.
            ByteBuffer.wrap(bytes).putShort(2, (short) bytes.length);
        }
        checkFrame(bytes, options);
    }

    /** Returns what a stream gives when it arrives in segments, and checks that every buffer was released. */
    private static List<Object> receive(final byte[] stream, final int segment, final DecodeOptions options) {
        // The allocator's own count is exact and immediate, which the leak detector is not.
        final var allocator = new UnpooledByteBufAllocator(false, true);
        final var channel = new EmbeddedChannel(new FrameDecoder(), new MessageDecoder(options));
        channel.config().setAllocator(allocator);
        for (int at = 0; at < stream.length; at += segment) {
            final int length = Math.min(segment, stream.length - at);
            channel.writeInbound(allocator.heapBuffer(length).writeBytes(stream, at, length));
        }
        channel.finish();
        assertEquals(0, allocator.metric().usedHeapMemory() + allocator.metric().usedDirectMemory(), "bytes leaked");
        return List.copyOf(channel.inboundMessages());
    }

    private static void checkFrame(final byte[] frame, final DecodeOptions options) {
        final var buffer = Unpooled.wrappedBuffer(frame);
        final var decoded = PcepCodec.decode(buffer, options);
        assertFalse(buffer.isReadable());
        final var message = decoded.message();
        if (message == null) {
            assertFalse(decoded.faults().isEmpty());
        } else {
            checkRoundTrip(message, options);
        }
        for (var fault : decoded.faults()) {
            assertFalse(fault.cause().isBlank());
            assertEquals(Printable.of(fault.cause()), fault.cause());
            assertTrue(fault.closes() || fault.pcErr().isPresent());
            fault.pcErr().ifPresent(answer -> checkRoundTrip(answer, options));
        }
    }

    private static void checkRoundTrip(final Message message, final DecodeOptions options) {
        final byte[] frame = PcepCodec.encode(message);
        final var again = PcepCodec.decode(Unpooled.wrappedBuffer(frame), options);
        assertEquals(List.of(), again.faults());
        assertArrayEquals(frame, PcepCodec.encode(again.message()));
        // Unknown SRP flags are read and never sent (RFC 8786 section 3.2).
        if (message.objects().stream().noneMatch(one -> one instanceof SrpObject srp && srp.unknownBits() != 0)) {
            assertEquals(message, again.message());
        }
    }
}
