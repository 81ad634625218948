package org.leeway.pcep.codec;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Jazzer's target. Jazzer starts at the first seed, and on JDK 17 cannot instrument an annotated record that was loaded
 * before that. So the first seed is empty, the others are made late, and no signature here names a record.
 */
class CodecFuzzTest {
    static Stream<byte[]> seeds() {
        return Stream.<Supplier<Stream<byte[]>>>of(() -> Stream.of(new byte[0]), CodecFuzzTest::goodMessages)
            .flatMap(Supplier::get);
    }

    private static Stream<byte[]> goodMessages() {
        return Stream.concat(Examples.all().stream().map(Examples.Example::message),
                Stream.generate(new RandomMessages(new Random(5440))::next).limit(50))
            .map(PcepCodec::encode).map(AnyBytes::inputOf);
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "20m")
    void anyBytesGiveAMessageOrAFault(final byte[] input) {
        if (input.length > 0) {
            AnyBytes.check(input);
        }
    }
}
