package org.leeway.pcep.cli.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.cli.Leeway;
import org.leeway.pcep.cli.controller.Ports;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.Timeouts;
import org.leeway.pcep.pcc.emulator.Emulator;

class ConformanceCommandTest {
    private static final String WAITING = "Waiting for a PCC on 127.0.0.1 port ";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path directory;

    private int run(String... arguments) {
        return Leeway.commandLine().setOut(new PrintWriter(out, true)).setErr(new PrintWriter(err, true))
            .execute(Stream.concat(Stream.of("conformance"), Stream.of(arguments)).toArray(String[]::new));
    }

    private int runAgainstPcc(String... options) {
        final var status = CompletableFuture.supplyAsync(() -> run(
            Stream.concat(Stream.of("--pcc", "127.0.0.1:0"), Stream.of(options)).toArray(String[]::new)));
        await().until(() -> out.toString().matches("(?s)" + WAITING + "\\d+\\R.*"));
        final int port = Integer.parseInt(out.toString().substring(WAITING.length()).strip());
        try (var emulator = new Emulator()) {
            emulator.add(PccConfig.of(new InetSocketAddress("127.0.0.1", port), InetAddress.getLoopbackAddress())
                .withTimeouts(Timeouts.DEFAULT.withBackoff(Duration.ofMillis(1), Duration.ofMillis(1)))).connect();
            return status.join();
        }
    }

    @Test
    void printsVerdictSectionAndBytes() {
        final var junit = directory.resolve("pcc.xml");

        assertThat(runAgainstPcc("--only", "update-ero-needs-p,down-short-tlv", "--junit", junit.toString())).isZero();
        assertThat(out.toString()).containsSubsequence(
            "pass  pcc.update-ero-needs-p (MUST, RFC 9753 section 3.2.2)", "> PCUpd ", "< PCErr ", "00000a01",
            "n/a   pcc.down-short-tlv", "Our reading: ", "Not applicable: the peer does not set DOWN",
            "1 passed, 0 failed, 1 not applicable");
        assertThat(junit).content().contains("tests=\"2\" failures=\"0\" errors=\"0\" skipped=\"1\"");
    }

    @Test
    void failsOnCaseFromFile() throws IOException {
        final var file = Files.writeString(directory.resolve("mine.cases"), """
            case mine
              role pcc
              rule MUST, House rules section 1
              title New LSPs start down.
              do session-with-pcc
              do create
              check lsp.state=0
            """);

        assertThat(runAgainstPcc("--cases", file.toString(), "--only", "mine")).isEqualTo(1);
        assertThat(out.toString()).contains("FAIL  pcc.mine", "Failed: expected lsp.state=0, got PCRpt with lsp.state=",
            "0 passed, 1 failed, 0 not applicable");
    }

    @Test
    void listsWithoutPeer() {
        assertThat(run("--list", "--only", "capability-empty-list")).isZero();
        assertThat(out.toString().lines().filter(line -> !line.startsWith(" "))).containsExactly(
            "pce.capability-empty-list (MUST, RFC 8408 section 3)",
            "pcc.capability-empty-list (MUST, RFC 8408 section 3)");
    }

    @Test
    void warnsInItsHelp() {
        assertThat(run("--help")).isZero();
        assertThat(out.toString()).contains("sends malformed messages", "lab equipment");
    }

    @Test
    void recordsAnUnreachablePceAsAnError() throws IOException {
        final var junit = directory.resolve("pce.xml");

        assertThat(run("--pce", "127.0.0.1:" + Ports.free(), "--junit", junit.toString())).isEqualTo(1);
        assertThat(err.toString()).startsWith("leeway: cannot connect to 127.0.0.1 port ").hasLineCount(1);
        assertThat(junit).content().contains("errors=\"1\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --brief                           | 2 | give either --pce HOST:PORT or --pcc
        --list --pce 127.0.0.1:1 --pcc    | 2 | give either --pce HOST:PORT or --pcc
        --pce 127.0.0.1                   | 2 | write HOST:PORT
        --list --only nothing             | 2 | --only nothing matches no case
        --list --label 3                  | 2 | the label must be between 16 and 1048575, not 3
        --list --timeout 0                | 2 | the timeout must be between
        --list --destination ::1          | 2 | --destination must be an IPv4 address
        --list --cases no-such-file       | 1 | cannot read no-such-file
        """)
    void namesTheMistake(String arguments, int status, String message) {
        assertThat(run(arguments.split(" "))).isEqualTo(status);
        assertThat(err.toString()).contains(message).hasLineCount(1);
    }
}
