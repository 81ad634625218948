package org.leeway.pcep.cli.topology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.pcep.cli.Leeway;
import org.leeway.pcep.testkit.Prerequisites;

class ImportCommandTest {
    private static final Path EXAMPLE = Prerequisites.repository().resolve("examples/links.csv");

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private volatile int status = 204;
    private HttpServer server;

    @TempDir
    Path directory;

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestMethod() + " " + exchange.getRequestURI() + " "
                + new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.sendResponseHeaders(status, -1);
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    private int run(Path file, String... options) {
        return Leeway.commandLine().setOut(new PrintWriter(out, true)).setErr(new PrintWriter(err, true))
            .execute(Stream.concat(Stream.of("topology", "import", file.toString(), "--url",
                "http://127.0.0.1:" + server.getAddress().getPort()), Stream.of(options)).toArray(String[]::new));
    }

    @Test
    void loadsWithOnePutAndSaysWhatItAssumed() {
        assertThat(run(EXAMPLE)).isZero();
        assertThat(requests).singleElement().asString().startsWith("PUT /rests/data/leeway-ted:ted {")
            .contains("\"Zurich-Paris\"", "\"2500000000\"");
        assertThat(out.toString()).startsWith("Loaded 6 nodes and 16 one-way links from ")
            .contains("  8 rows read as a link in each direction");
    }

    @Test
    void dryRunSendsNothing() {
        assertThat(run(EXAMPLE, "--dry-run", "--rows", "one-way", "--format", "csv")).isZero();
        assertThat(out.toString()).startsWith("Would load 6 nodes and 8 one-way links");
        assertThat(requests).isEmpty();
    }

    @Test
    void jsonStandsAloneOnStandardOutput() throws IOException {
        final var file = Files.writeString(directory.resolve("links.txt"), "from;to;delay\nKöln;Bonn;1,250ms",
            Charset.forName("windows-1252"));
        assertThat(run(file, "--json", "--encoding", "cp1252", "--decimal-mark", "comma", "--as-is")).isZero();
        assertThat(JsonParser.parseString(out.toString())).isEqualTo(JsonParser.parseString("""
            {"leeway-ted:ted": {"node": [{"name": "Köln"}, {"name": "Bonn"}], "link": [
              {"name": "Köln-Bonn", "from": "Köln", "to": "Bonn", "delay": 1250},
              {"name": "Bonn-Köln", "from": "Bonn", "to": "Köln", "delay": 1250}]}}
            """));
        assertThat(err.toString()).startsWith("Read 2 nodes");
        assertThat(requests).isEmpty();
    }

    @Test
    void refusedFileSendsNothing() throws IOException {
        final var file = Files.writeString(directory.resolve("bad.csv"), "from,to\nx,y\nx,y\n");
        assertThat(run(file)).isOne();
        assertThat(err.toString()).startsWith("leeway: " + file + ": line 3: duplicate link").hasLineCount(1);
        assertThat(requests).isEmpty();
    }

    @Test
    void refusalByTheControllerIsNotCalledLoaded() {
        status = 401;
        assertThat(run(EXAMPLE)).isOne();
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains("refused the user name or password");
    }

    @Test
    void namesABadArgument() {
        assertThat(run(directory.resolve("absent"))).isOne();
        assertThat(run(EXAMPLE, "--bandwidth", "fast")).isEqualTo(2);
        assertThat(run(EXAMPLE, "--encoding", "ansi?")).isEqualTo(2);
        assertThat(err.toString()).hasLineCount(3)
            .contains("absent: no such file", "--bandwidth \"fast\" is not a number", "is not a known encoding");
    }
}
