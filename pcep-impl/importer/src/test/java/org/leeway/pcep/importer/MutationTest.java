package org.leeway.pcep.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a file, it is refused in one line, or its result survives a round trip. */
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("leeway.test.rounds", 1000);
    private static final List<String> PIECES = List.of("", "", "0", "9", "-", ".", ",", ";", "\"", "\n", " ", "e99",
        "e-999", "0x", "null", "[]", "{}", "<", "&", ":", "%", "\0", "é", "\\ud800", "99999999999999999999");

    static List<String> samples() {
        return List.of(GraphMlTest.SAMPLE, NodeLinkTest.SAMPLE, FrrTest.SAMPLE, LeewayTedTest.SAMPLE, """
            from,to,name,bandwidth,delay (ms),loss,srlg,local-address,to router-id,from lat
            x,y,one,10G,1.5,0.1%,1 2,10.0.0.1,192.0.2.1,1.25
            y,z,,"2,5G",12us,,,2001:db8::1,192.0.2.2,
            """);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("samples")
    void neverCrashes(String sample) {
        final var random = new Random(sample.length());
        int accepted = 0;
        for (int i = 0; i < ROUNDS; i++) {
            final int at = random.nextInt(sample.length());
            final var text = new StringBuilder(sample)
                .replace(at, at + random.nextInt(4), PIECES.get(random.nextInt(PIECES.size()))).toString();
            if (assertDoesNotThrow(() -> AnyFile.check(text.getBytes(UTF_8)), text)) {
                accepted++;
            }
        }
        assertThat(accepted).isStrictlyBetween(0, ROUNDS);
    }
}
