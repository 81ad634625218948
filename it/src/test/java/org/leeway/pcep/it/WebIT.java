package org.leeway.pcep.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.it.Browser.eventually;
import static org.openqa.selenium.Keys.ARROW_DOWN;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.TAB;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.restconf.Restconf;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.pcc.LocalLsp;
import org.leeway.pcep.pcc.emulator.Emulator;
import org.leeway.pcep.pcc.emulator.Router;
import org.leeway.pcep.testkit.Prerequisites;

/** The page in a browser, and what its server answers to others. The network is Abilene, with a router in Seattle. */
@ExtendWith(SharedController.class)
class WebIT {
    private static final Abilene NETWORK = new Abilene("127.0.7");
    private static final String SEATTLE = NETWORK.seattle();
    private static final String DENVER = "127.0.7.104";
    private static final String LOGIN = Restconf.DEFAULT_LOGIN + ":" + Restconf.DEFAULT_LOGIN;
    private static final String GRAPH = "document.getElementById('map')._cyreg.cy";
    private static final HttpClient HTTP = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static Restconf restconf;
    private static Emulator emulator;
    private static Router seattle;
    private static Browser browser;

    @BeforeAll
    static void start(final Controller controller, @TempDir final Path profile) throws Exception {
        restconf = controller.restconf();
        browser = new Browser(profile);
        emulator = new Emulator();
        seattle = NETWORK.connect(controller, emulator, Duration.ofSeconds(30));
        eventually(() -> assertThat(send(loggedIn("metrics")).body())
            .contains("leeway_session_synchronized{pcc=\"" + SEATTLE + "\"} 1.0"));
    }

    @AfterAll
    static void stop() {
        try (var routers = emulator; var chromium = browser) {
            // Either is null if the start failed.
        }
    }

    @Test
    void previewsCreatesAndFollowsAnLspByKeyboard() throws Exception {
        openPage();
        browser.press("n", "Seattle", TAB, "NewYork", TAB, "web-video", TAB, TAB, "2G", TAB, TAB, TAB, "25", ENTER);
        browser.expect("#result", "write a time with its unit");
        browser.press("ms", TAB, ARROW_DOWN, TAB, "7", ENTER);
        browser.expect("#result", "Meets every constraint", "Denver → KansasCity");
        expectOnMap(".path", "Chicago Denver Indianapolis KansasCity NewYork Seattle");
        assertThat(seattle.lsp("web-video")).isEmpty();

        browser.click("form button.primary");
        browser.expect("#panel", "web-video", "Bandwidth required 2 Gbit/s 2 Gbit/s Met", "optional, priority 7");
        browser.expect("#panel .lead", "Up");
        assertThat(seattle.lsp("web-video").orElseThrow().up()).isTrue();
        expectOnMap(".light", "Chicago Denver Indianapolis KansasCity NewYork Seattle");

        enableDenverKansasCity(false);
        browser.expect("#panel .constraints", "≤ 25 ms", "ms over Relaxed");
        browser.expect("#panel .decisions", "Relaxed", "Created");
        expectOnMap(".down", "Denver KansasCity");
        expectOnMap(".path", "Atlanta Houston LosAngeles NewYork Seattle Sunnyvale Washington");
        browser.press("/", "web-video");
        browser.expect("#rows", "web-video Relaxed");

        enableDenverKansasCity(true);
        browser.expect("#panel .decisions", "Restored");
        browser.click("[data-key=delete]");
        browser.click("[data-key=sure]");
        browser.expect("#rows", "No LSP matches");
        assertThat(seattle.lsp("web-video")).isEmpty();
        assertKeptToItself();
    }

    @Test
    void markupAndEscapesStayText() throws Exception {
        final var markup = "<img src=//127.0.7.9/x onerror=alert(1)><i>";
        seattle.add(LocalLsp.dynamic(markup + "\033[31m" + Character.toString(0x202E), Addresses.parse(DENVER)));
        restconf.patch("leeway-ted:ted", """
            {"ted": {"node": [{"name": "Miami<i>\\u202e"}]}}""");
        final var shown = markup + "\\u001b[31m\\u202e";

        openPage();
        browser.press("/", "onerror");
        browser.expect("#pages", "1 LSP");
        browser.expect("#rows tbody tr", shown);
        browser.click("#rows td button");
        browser.expect("#panel", shown, "Seattle → Denver");
        assertThat(browser.evaluate(GRAPH + ".nodes().map(node => node.data('label')).join()"))
            .contains("Miami<i>\\u202e");
        assertThat(browser.evaluate("document.querySelectorAll('main img, main i').length")).isEqualTo("0");
        assertKeptToItself();
    }

    @Test
    void pagesThroughSearchResults() {
        seattle.addAll(IntStream.range(100, 160)
            .mapToObj(number -> LocalLsp.dynamic("paged-" + number, Addresses.parse(DENVER))).toList());
        eventually(() -> assertThat(send(loggedIn("api/lsps?search=paged&condition=up")).body())
            .contains("\"total\":60"));
        openPage();
        browser.press("/", "PAGED");
        browser.expect("#pages", "1–50 of 60 LSPs");
        browser.click("[data-key=Next]");
        browser.expect("#pages", "51–60 of 60 LSPs");
        browser.click("#rows td button");
        browser.press(ARROW_DOWN, ENTER);
        browser.expect("#panel h2", "paged-151");
    }

    @Test
    void showsAnIntentThatWaitsForItsRouter() throws Exception {
        restconf.put("leeway-pcep:intents/intent=" + DENVER + ",web-later", """
            {"intent": [{"pcc": "%s", "name": "web-later", "destination": "%s"}]}""".formatted(DENVER, SEATTLE));
        openPage();
        browser.click("#filters [data-key=missing]");
        browser.click("#rows [data-key*=web-later]");
        browser.expect("#panel", "Not on router", "The router is away");
    }

    @Test
    void showsASessionsCapabilities() {
        openPage();
        browser.click("#show-routers");
        browser.press("/", "seattle");
        browser.click("#rows [data-key='" + SEATTLE + "']");
        browser.expect("#panel", "Relax yes yes yes", "Create down no no no");
    }

    @Test
    void readsUnitsExactly() {
        openPage();
        assertThat(browser.evaluate("""
            import(location.origin + '/leeway/js/text/parse.js').then(({bandwidth, delay, percent}) => [
              [bandwidth, '10G'], [bandwidth, '4.35 Mbit/s'], [bandwidth, '0.5'], [bandwidth, '1GB'],
              [delay, '1.005ms'], [delay, '800 us'], [delay, '5000s'], [percent, '0.1%'], [percent, '101'],
            ].map(([parse, text]) => { try { return parse(text); } catch { return 'no'; } }).join(' '))"""))
            .isEqualTo("10000000000 4350000 no no 1005 800 no 0.100000 no");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "js/main.js", "api/lsps", "metrics"})
    void needsTheLogin(final String path) throws Exception {
        assertThat(send(HttpRequest.newBuilder(url(path))).statusCode()).isEqualTo(401);
        assertThat(send(as("admin:wrong", path)).statusCode()).isEqualTo(401);
        final var answer = send(loggedIn(path));
        assertThat(answer.statusCode()).isEqualTo(200);
        assertThat(answer.headers().firstValue("Content-Security-Policy").orElseThrow())
            .startsWith("default-src 'none'").doesNotContain("unsafe");
    }

    @ParameterizedTest
    @CsvSource({"Leeway-Page, same-origin, 0, 200", "Other, same-origin, 0, 403", "Leeway-Page, same-site, 0, 403",
        "Leeway-Page, cross-site, 0, 403", "Leeway-Page, same-origin, 65536, 413"})
    void takesOperationsOnlyFromThePage(final String header, final String site, final int padding, final int status)
            throws Exception {
        final var body = "{\"input\": {\"pcc\": \"" + SEATTLE + "\", \"name\": \"none\"}}" + " ".repeat(padding);
        assertThat(send(loggedIn("api/operations/leeway-pcep:delete-lsp").headers(header, "1", "Sec-Fetch-Site", site)
            .POST(BodyPublishers.ofString(body))).statusCode()).isEqualTo(status);
    }

    @Test
    void restconfRefusesWhatAnotherSiteCouldSendWithThePagesLogin() throws Exception {
        final var call = loggedIn("/rests/operations/leeway-pcep:delete-lsp").POST(BodyPublishers.ofString(
            "<input xmlns='urn:leeway:pcep'><pcc>" + SEATTLE + "</pcc><name>none</name></input>"));
        assertThat(send(call).statusCode()).isEqualTo(200);
        assertThat(send(call.setHeader("Origin", restconf.url().toString())).statusCode()).isEqualTo(200);
        assertThat(send(call.setHeader("Origin", "http://127.0.7.9")).statusCode()).isEqualTo(403);
        assertThat(send(call.setHeader("Content-Type", "application/xml")).statusCode()).isEqualTo(200);
    }

    @Test
    void addsTheMissingSlash() throws Exception {
        assertThat(send(loggedIn("/leeway")).headers().firstValue("Location").orElseThrow()).endsWith("/leeway/");
    }

    @Test
    void metricsAreInPrometheusTextFormatAndInTheManual() throws Exception {
        final var answer = send(loggedIn("metrics"));
        assertThat(answer.headers().firstValue("Content-Type").orElseThrow()).contains("text/plain", "version=0.0.4");
        final var label = "[a-z]+=\"([^\"\\\\]|\\\\[\"\\\\n])*\"";
        final List<String> lines = answer.body().lines().toList();
        assertThat(lines).doesNotHaveDuplicates()
            .contains("leeway_link_capacity_bytes_per_second{link=\"Seattle-Denver\"} 1.25E9")
            .allMatch(line -> line.matches("# HELP leeway_[a-z_]+ .+|# TYPE leeway_[a-z_]+ (gauge|counter)"
                + "|leeway_[a-z_]+(\\{" + label + "(," + label + ")*})? \\d+\\.\\d+(E\\d+)?"));
        assertThat(Files.readString(Prerequisites.repository().resolve("docs/web.md"))).contains(lines.stream()
            .filter(line -> line.startsWith("# TYPE")).map(line -> "`" + line.split(" ")[2] + "`").toList());
    }

    private static void openPage() {
        browser.open(url("").toString().replace("//", "//" + LOGIN + "@"));
        browser.expect("#live", "Live");
        eventually(() -> assertThat(browser.evaluate(GRAPH + ".edges().length")).isEqualTo("14"));
    }

    private static void expectOnMap(final String edges, final String nodes) {
        eventually(() -> assertThat(browser.evaluate(GRAPH + ".edges('" + edges
            + "').connectedNodes().map(node => node.data('label')).sort().join(' ')")).isEqualTo(nodes));
    }

    private static void assertKeptToItself() {
        assertThat(browser.requests()).isNotEmpty()
            .allMatch(request -> request.replace(LOGIN + "@", "").startsWith(url("").toString()));
        assertThat(browser.complaints()).isEmpty();
    }

    private static void enableDenverKansasCity(final boolean enabled) throws IOException {
        restconf.patch("leeway-ted:ted", """
            {"ted": {"link": [{"name": "Denver-KansasCity", "enabled": %1$b},
                              {"name": "KansasCity-Denver", "enabled": %1$b}]}}""".formatted(enabled));
    }

    private static URI url(final String path) {
        return restconf.url().resolve("/leeway/").resolve(path);
    }

    private static HttpRequest.Builder loggedIn(final String path) {
        return as(LOGIN, path);
    }

    private static HttpRequest.Builder as(final String login, final String path) {
        return HttpRequest.newBuilder(url(path))
            .header("Authorization", "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)));
    }

    private static HttpResponse<String> send(final HttpRequest.Builder request)
            throws IOException, InterruptedException {
        return HTTP.send(request.build(), BodyHandlers.ofString());
    }
}
