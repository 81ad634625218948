package org.leeway.pcep.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.InputSource;

/** The meaning of each kind of step, against a peer whose every byte is fixed. */
class TesterTest {
    private static final String ERROR_10_1 = "2006000c 0d100008 00000a01";
    private static final String CLOSE = "2007000c 0f100008 00000001";
    /** One message with two updates: SRP-IDs 7 and 8, for PLSP-IDs 1 and 2. */
    private static final String TWO_UPDATES = "200b0034"
        + " 2112000c 00000000 00000007 20120008 00001009 07120004"
        + " 2110000c 00000000 00000008 20100008 00002009 07100004";

    private static Result run(String steps, String... scripts) throws Exception {
        return run(Run.PATIENCE, steps, scripts);
    }

    /** Each script follows the greeting on one connection, or replaces it if it starts with "!". */
    private static Result run(Duration timeout, String steps, String... scripts) throws Exception {
        final var catalogue = Catalogue.builtIn();
        catalogue.add("mine", """
            case mine
              role pce
              rule SHOULD, RFC 5440 section 6.2
              title A <test> & more.
              do session
            """ + steps.replace("; ", "\n").indent(2));
        final var results = new ArrayList<Result>();
        try (var pce = new CannedPce(Stream.concat(Stream.of(""), Stream.of(scripts))
                .map(script -> script.startsWith("!") ? script.substring(1) : CannedPce.GREETING + script)
                .toArray(String[]::new))) {
            new Tester(catalogue, pce.peer(), new Lab().timeout(timeout))
                .run(catalogue.cases().stream().filter(testCase -> testCase.matches("mine")).toList(), results::add);
        }
        assertThat(results).hasSize(1);
        return results.get(0);
    }

    static Stream<Arguments> exchanges() {
        return Stream.of(
            Arguments.of("expect PCErr error=3/1,10/1; expect Close", ERROR_10_1 + CLOSE, Verdict.PASS, ""),
            Arguments.of("expect PCErr error=10/11", ERROR_10_1, Verdict.FAIL,
                "expected PCErr error=10/11, got PCErr 10/1"),
            Arguments.of("await PCUpd", CLOSE, Verdict.FAIL, "expected PCUpd, got Close"),
            Arguments.of("tolerate PCErr; expect PCUpd", ERROR_10_1 + TWO_UPDATES, Verdict.PASS, ""),
            Arguments.of("tolerate Close; expect PCUpd", CLOSE, Verdict.PASS, ""),
            Arguments.of("expect PCUpd lsp.plsp-id=2; check srp.id=8 !any.p=1 !ero.hop", TWO_UPDATES, Verdict.PASS, ""),
            Arguments.of("expect PCUpd; check srp.p=0 bound", TWO_UPDATES, Verdict.FAIL,
                "expected srp.p=0 bound, got PCUpd with srp.p=1, no bound"),
            Arguments.of("expect PCUpd; learn srp-id from srp.id; reach srp.id={srp-id}; expect srp.id!={srp-id}",
                TWO_UPDATES, Verdict.PASS, ""),
            Arguments.of("expect PCUpd else it is idle", ERROR_10_1, Verdict.NOT_APPLICABLE,
                "it is idle (expected PCUpd, got PCErr 10/1)"),
            Arguments.of("never srp.id=7; expect PCUpd srp.id=8 else it is idle", TWO_UPDATES, Verdict.FAIL,
                "expected never srp.id=7, got PCUpd with srp.id=7"),
            Arguments.of("needs relax", "", Verdict.NOT_APPLICABLE, "the peer does not set RELAX"),
            Arguments.of("expect PCUpd", "200b0008 21100010", Verdict.FAIL,
                "the peer sent a malformed message: the object at byte 4 has length 16 in a message of 8"),
            Arguments.of("expect PCUpd srp.id=1", "200b0008 21100004", Verdict.FAIL,
                "the peer sent a malformed message: a field ends at byte 12 of 4"),
            Arguments.of("expect PCUpd", "48545450", Verdict.FAIL,
                "the peer sent a malformed message: 48545450 is not a PCEP common header"));
    }

    @ParameterizedTest
    @MethodSource("exchanges")
    void judges(String steps, String fromPeer, Verdict verdict, String reason) throws Exception {
        assertThat(run(steps, fromPeer)).extracting(Result::verdict, Result::reason).containsExactly(verdict, reason);
    }

    @Test
    void silenceSatisfiesAwaitButNotExpect() throws Exception {
        assertThat(run(Duration.ofSeconds(1), "await PCUpd; expect Close", "").reason())
            .isEqualTo("expected Close, got none within 1000 ms");
    }

    @Test
    void recordsTheBytesOfBothSides() throws Exception {
        assertThat(run("send PCRpt;   <empty-ero> P=1 I=1; expect PCErr", ERROR_10_1).transcript()).containsExactly(
            "> Open       2001002801100024201e78010010000400004005002200100000000200010000001a00040000000a",
            "< Open       2001001401100010201e78010010000400000005",
            "> Keepalive  20020004",
            "< Keepalive  20020004",
            "> PCRpt      200a000807130004",
            "< PCErr      2006000c0d10000800000a01");
    }

    @Test
    void keepsTheEndOfLongExchanges() throws Exception {
        assertThat(run("expect PCErr", "20020004".repeat(1000) + ERROR_10_1).transcript()).hasSize(200)
            .startsWith("  earlier messages left out").endsWith("< PCErr      2006000c0d10000800000a01");
    }

    @Test
    void triesAgainWhenTakenForSecondSession() throws Exception {
        assertThat(run("expect PCErr", "!2006000c 0d100008 00000901", ERROR_10_1).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void givesUpOnPeerThatRefusesPlainSession() throws Exception {
        final var catalogue = Catalogue.builtIn();
        try (var pce = new CannedPce("2006000c 0d100008 00000103")) {
            assertThatThrownBy(() -> new Tester(catalogue, pce.peer(), new Lab()).run(List.of(), result -> { }))
                .isInstanceOf(IOException.class)
                .hasMessage("the peer does not accept a plain PCEP session: expected Open, got PCErr 1/3");
        }
    }

    @Test
    void reportsAsTextAndXml() throws Exception {
        final var results = List.of(run("expect PCErr", ERROR_10_1), run("expect PCUpd", CLOSE), run("needs sr", ""));
        assertThat(TextReport.describe(results.get(1), false)).containsExactly(
            "FAIL  pce.mine (SHOULD, RFC 5440 section 6.2)", "      A <test> & more.",
            "      Failed: expected PCUpd, got Close");
        assertThat(TextReport.summary(results, 2)).last()
            .isEqualTo("1 passed, 1 failed (1 not on a plain MUST), 1 not applicable, 2 not run");

        final var xml = new StringWriter();
        JunitReport.write(results, 2, xml);
        final var suite = DocumentBuilderFactory.newInstance().newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml.toString()))).getDocumentElement();
        assertThat(Stream.of("tests", "failures", "skipped", "errors").map(suite::getAttribute))
            .containsExactly("4", "1", "1", "1");
        assertThat(Stream.of("testcase", "failure", "skipped", "error")
            .map(tag -> suite.getElementsByTagName(tag).getLength())).containsExactly(4, 1, 1, 1);
        assertThat(suite.getTextContent()).contains("A <test> & more.", "2007000c0f10000800000001");
    }
}
