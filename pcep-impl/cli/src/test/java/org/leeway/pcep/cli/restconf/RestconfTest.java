package org.leeway.pcep.cli.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.pcep.cli.controller.Ports;

class RestconfTest {
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(Ports.LOOPBACK, 0), 0);
    private final URI url = URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    private final Restconf client = new Restconf(url, "user", "secret");

    RestconfTest() throws IOException {
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void answer(final int status, final String body) {
        server.createContext("/", exchange -> {
            try (exchange) {
                requests.add(String.join(" ", exchange.getRequestMethod(), exchange.getRequestURI().getRawPath(),
                    exchange.getRequestHeaders().getFirst("Authorization"),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)).strip());
                exchange.sendResponseHeaders(status, 0);
                exchange.getResponseBody().write(body.getBytes(UTF_8));
            }
        });
    }

    @Test
    void wrapsInputAndUnwrapsOutput() throws IOException {
        answer(200, "{\"m:output\": {\"status\": \"up\"}}");
        assertThat(client.invoke("m:go", "{}").get("status").getAsString()).isEqualTo("up");
        assertThat(requests).containsExactly("POST /rests/operations/m:go Basic dXNlcjpzZWNyZXQ= {\"input\": {}}");
    }

    @Test
    void readsListEntryByEscapedKey() throws IOException {
        answer(200, "{\"m:link\": [{\"delay\": 5}]}");
        assertThat(client.get("m:ted/link=" + Restconf.key("a b/c,d")).orElseThrow().get("delay").getAsInt())
            .isEqualTo(5);
        assertThat(requests.get(0)).startsWith("GET /rests/data/m:ted/link=a%20b%2Fc%2Cd ");
    }

    @ParameterizedTest
    @ValueSource(ints = {404, 409})
    void missingDataIsEmpty(final int status) throws IOException {
        answer(status, "{\"errors\": {\"error\": [{\"error-tag\": \"data-missing\"}]}}");
        assertThat(client.get("m:ted")).isEmpty();
    }

    @Test
    void errorsBecomeOneLine() {
        answer(400, """
            {"errors": {"error": [
              {"error-tag": "invalid-value", "error-message": "too\\n  big", "error-path": "/m:ted/delay"},
              {"error-tag": "malformed-message", "error-info": "line 2"}]}}""");
        assertThatThrownBy(() -> client.put("m:ted", "{}"))
            .hasMessage(url + " answered 400: too big at /m:ted/delay; malformed-message (line 2)");
    }

    @Test
    void errorPageIsLeftOut() {
        answer(404, "<html><body>Not found</body></html>");
        assertThatThrownBy(() -> client.get("m:ted")).hasMessage(url + " answered 404");
    }

    @Test
    void otherWebServerIsNamed() {
        answer(200, "<html>");
        assertThatThrownBy(() -> client.get("m:ted")).hasMessage(url + " did not answer with RESTCONF data");
    }

    @Test
    void absentControllerIsNamed() {
        server.stop(0);
        assertThatThrownBy(() -> client.get("m:ted")).hasMessageStartingWith("cannot connect to " + url);
    }
}
