package org.leeway.pcep.codec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.pcep.codec.Frames.decode;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.pcep.api.Bytes;
import org.leeway.pcep.api.object.ObjectFlags;

class RoundTripTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 17, 1460, 100_000})
    void messagesSurviveHoweverTheStreamIsSplit(final int longestSegment) {
        final var random = new Random(longestSegment);
        final var sent = Stream.generate(new RandomMessages(random)::next).limit(Math.min(50L * longestSegment, 500))
            .toList();
        final var stream = new ByteArrayOutputStream();
        sent.forEach(one -> stream.writeBytes(PcepCodec.encode(one)));
        final byte[] all = stream.toByteArray();
        final var channel = new EmbeddedChannel(new FrameDecoder(), new MessageDecoder(Frames.DOWN));

        int at = 0;
        while (at < all.length) {
            final int length = Math.min(1 + random.nextInt(longestSegment), all.length - at);
            channel.writeInbound(Unpooled.wrappedBuffer(all, at, length));
            at += length;
        }

        sent.forEach(one -> assertEquals(one, channel.readInbound()));
        assertFalse(channel.finish());
    }

    @Test
    void mappingFlagsReachesEveryObjectAndChangesNothingElse() {
        Stream.generate(new RandomMessages(new Random(1))::next).limit(500).forEach(one -> assertEquals(
            one.objects().stream().map(object -> object.withFlags(ObjectFlags.IGNORED)).toList(),
            one.mapFlags(object -> ObjectFlags.IGNORED).objects()));
    }

    @Test
    void mutatedBytesGiveOnlyAMessageOrAFault() {
        final var random = new Random(9753);
        final var seeds = Stream.concat(Examples.all().stream().map(Examples.Example::message),
            Stream.generate(new RandomMessages(random)::next).limit(100))
            .map(PcepCodec::encode).toList();
        int accepted = 0;
        int refused = 0;
        for (int i = 0; i < 30_000; i++) {
            final var hex = Bytes.of(mutate(seeds.get(i % seeds.size()), random)).toString();
            final var decoded = decode(hex, Frames.DOWN);
            if (decoded.message() != null) {
                accepted++;
                assertTrue(PcepCodec.encode(decoded.message()).length <= hex.length(), hex);
            } else {
                refused++;
                assertFalse(decoded.faults().isEmpty(), hex);
            }
            for (var fault : decoded.faults()) {
                assertTrue(fault.closes() || fault.pcErr().map(PcepCodec::encode).isPresent(), hex);
            }
        }
        assertTrue(accepted > 5000 && refused > 5000, accepted + " accepted and " + refused + " refused");
    }

    /** Changes a few bytes and sometimes the length, and keeps the header's length true so that the body is read. */
    private static byte[] mutate(final byte[] original, final Random random) {
        final int length = random.nextInt(8) == 0 ? 4 + random.nextInt(original.length) : original.length;
        final byte[] mutant = Arrays.copyOf(original, length);
        for (int i = random.nextInt(4); i >= 0; i--) {
            final int at = random.nextInt(length);
            mutant[at] = (byte) switch (random.nextInt(3)) {
                case 0 -> mutant[at] ^ 1 << random.nextInt(8);
                case 1 -> random.nextInt(64);
                default -> random.nextInt(256);
            };
        }
        return ByteBuffer.wrap(mutant).putShort(2, (short) length).array();
    }
}
