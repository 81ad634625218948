package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.pcc.LocalLsp;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.emulator.Emulator;
import org.leeway.pcep.pcc.emulator.Router;

/** The pcep: commands in the real console. */
@ExtendWith(SharedController.class)
class ConsoleIT {
    private static final String OSLO = "127.0.8.1";
    private static final String HOSTILE = "<b>@|red x|@\033[2J\033]0;t\007; shutdown\n";

    private static Emulator emulator;
    private static Router oslo;
    private static KarafConsole console;

    @BeforeAll
    static void connect(Controller controller) throws IOException {
        Triangle.load(controller, OSLO, true);
        emulator = new Emulator();
        console = new KarafConsole(controller);
        oslo = emulator.add(PccConfig.of(controller.pcepAddress(), InetAddress.getByName(OSLO)));
        oslo.add(LocalLsp.dynamic("configured", InetAddress.getByName(Triangle.ROME))
            .withRequired(MetricObject.atMost(MetricType.TE, 50)));
        oslo.connect();
        awaitOutput("pcep:lsps --status up --name configured Oslo", "1 LSP");
    }

    @AfterAll
    static void disconnect() throws IOException {
        emulator.close();
        console.close();
    }

    @Test
    void showsSessions() throws IOException {
        assertThat(run("pcep:sessions")).containsPattern(OSLO + " . Oslo . up .* relax, rsvp-te, sr-mpls")
            .contains("listening on 127.0.0.1");
        assertThat(run("pcep:sessions Oslo")).contains("Router " + OSLO + " (Oslo)", "MSD 10", "PCRpt");
    }

    @Test
    void computesWithWhatIf() throws IOException {
        assertThat(run("pcep:compute --bandwidth 2.5G --loss 0.1 --optional loss --delay 12ms Oslo Rome"))
            .contains("Links Oslo-Rome").containsPattern("delay . 12ms . default . 10ms . met");
        assertThat(run("pcep:compute --delay 12ms --fail-link Oslo-Rome Oslo " + Triangle.ROME))
            .contains("Status no-path", "blocking, feasible at 30ms");
    }

    @Test
    void createsExplainsUpdatesAndDeletes() throws IOException {
        assertThat(run("pcep:create --bandwidth 2G --delay 5ms --optional delay:7 Oslo video Rome"))
            .contains("Status up", "relaxed by the PCE");
        assertThat(run("pcep:lsps --status relaxed --link Oslo-Rome --to Rome Oslo")).contains("video", "1 LSP");
        assertThat(run("pcep:lsps --no-format | grep video")).containsPattern("^Oslo\\s+\\d+\\s+video\\s+Rome.*$");

        assertThat(run("pcep:update --delay 40ms --exclude-link Oslo-Rome Oslo video")).contains("Status up");
        assertThat(run("pcep:explain Oslo video")).contains("Links Oslo-Paris, Paris-Rome", "created", "updated")
            .containsPattern("bandwidth . 2G . required").containsPattern("40ms . optional, priority 7 . 30ms . met");
        assertThat(run("pcep:update --without exclude --path 16002,16003 Oslo video")).contains("Path 16002 16003");
        assertThat(run("pcep:update --bandwidth 1G Oslo video")).contains("Path 16002 16003");

        assertThat(run("pcep:delete Oslo video")).contains("Status deleted");
        assertThat(oslo.lsp("video")).isEmpty();
    }

    @Test
    void leavesTheRoutersOwnConstraintsToItInAnUpdate(Controller controller) throws IOException {
        run("pcep:update --delay 20ms Oslo configured");
        assertThat(intent(controller, "configured")).contains("delay").doesNotContain("te-metric");
        assertThat(run("pcep:explain Oslo configured")).containsPattern("te-metric . 50 ")
            .containsPattern("delay . 20ms");
    }

    @Test
    void keepsAPriorityOfZeroInAnUpdateAndAddsNone(Controller controller) throws IOException {
        run("pcep:create --delay 50ms --optional delay:0 --hop-count 3 --optional hop-count Oslo ranked Rome");
        assertThat(run("pcep:update --delay 60ms Oslo ranked")).contains("Status up");
        assertThat(intent(controller, "ranked")).contains("60000").containsOnlyOnce("\"priority\":0")
            .containsPattern("\"delay\":\\{[^}]*priority").doesNotContain("objective");
    }

    @Test
    void keepsANameThatLooksLikeANumber() throws IOException {
        run("pcep:create Oslo 007 Rome; pcep:create Oslo 10d Rome");
        assertThat(oslo.lsps()).extracting(lsp -> lsp.name()).contains("007", "10d");
    }

    @Test
    void namesARoutersErrorAndFails() throws IOException {
        oslo.change(plane -> plane.takeLabel(4000));
        try (var command = console.start("pcep:create --binding-sid 4000 Oslo bound Rome")) {
            assertThat(command.awaitExit()).isNotZero();
            assertThat(command.text()).contains("rejected", "32/2 (Unable to allocate the specified binding value)",
                "the LSP was not created");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', value = {
        "pcep:compute --delay 12 Oslo Rome|--delay: '12' is not a delay such as 800us or 12ms",
        "pcep:compute oslo Rome|'oslo' is neither an IP address nor a node; did you mean Oslo?",
        "pcep:compute --exclude-node Bonn Oslo Rome|constraints/exclude/node",
        "pcep:explain Oslo nothing|127.0.8.1 (Oslo) has no LSP 'nothing'",
        "pcep:sessions 2001:DB8:0::1|no router has connected from 2001:db8::1"})
    void answersBadInputWithOneLine(String line, String answer) throws IOException {
        assertThat(run(line).lines()).singleElement().asString().contains(answer);
    }

    @Test
    void tracesARouterWhoseTextStaysText() throws IOException {
        final String traced;
        try (var trace = console.prompt()) {
            trace.type("pcep:trace --count 3 Oslo\r");
            trace.awaitText("Tracing " + OSLO);
            oslo.add(LocalLsp.dynamic(HOSTILE, InetAddress.getByName(Triangle.ROME)));
            trace.awaitText("PCUpd", "ERO [P] 16003");
            traced = trace.text();
        }
        assertThat(traced).containsPattern("received +PCRpt").containsPattern("sent +PCUpd");

        awaitOutput("pcep:lsps --name shutdown Oslo", "1 LSP");
        final int plspId = oslo.lsp(HOSTILE).orElseThrow().plspId();
        for (var output : List.of(traced, run("pcep:lsps Oslo"), run("pcep:explain Oslo " + plspId))) {
            assertThat(output).contains(Printable.of(HOSTILE)).doesNotContain("\033[2J", "\033]0;t");
        }
        try (var prompt = console.prompt()) {
            prompt.type("pcep:explain Oslo \t");
            prompt.awaitText("configured");
            assertThat(prompt.text()).doesNotContain("shutdown");
        }
    }

    @Test
    void tracesAsASingleCommandUntilItsClientLeaves() throws IOException {
        try (var trace = console.start("pcep:trace Oslo")) {
            trace.awaitText("Tracing " + OSLO);
            run("pcep:create Oslo watched Rome");
            trace.awaitText("PCInitiate", "watched");
            assertThat(run("shell:threads")).contains("TraceCommand");
        }
        await().atMost(Duration.ofSeconds(60)).until(() -> !run("shell:threads").contains("TraceCommand"));
    }

    @Test
    void completesHelpsAndStopsAtCtrlC() throws IOException {
        try (var prompt = console.prompt()) {
            prompt.type("pcep:upd\t--exclude-link Par\t--opt\tdelay-v\tOs\tconfig\t");
            prompt.awaitText("is-Rome", "ional", "ariation", "ured");
            prompt.type("\025pcep:trace Oslo\r");
            prompt.awaitText("Tracing");
            prompt.type("\003");
            prompt.awaitText("@root");
            assertThat(prompt.text()).doesNotContain("Error", "Exception");
        }
        assertThat(run("pcep:create --help")).contains("--bandwidth", "such as 12ms", "--accept-down");
    }

    @Test
    void letsAViewerLookAndNotChange(Controller controller) throws IOException {
        Files.writeString(controller.home().resolve("etc/users.properties"), "\nonlooker = onlooker,viewer,ssh\n",
            StandardOpenOption.APPEND);
        try (var viewer = new KarafConsole(controller, "onlooker", "onlooker")) {
            assertThat(viewer.run("pcep:lsps Oslo")).contains("configured");
            assertThat(viewer.run("pcep:create Oslo forbidden Rome")).contains("not found");
            assertThat(oslo.lsp("forbidden")).isEmpty();
        }
    }

    private static String run(String line) throws IOException {
        return console.run(line).replaceAll(" +", " ");
    }

    private static String intent(Controller controller, String name) throws IOException {
        return controller.restconf().get("leeway-pcep:intents/intent=" + OSLO + "," + name + "?content=config")
            .orElseThrow().toString();
    }

    private static void awaitOutput(String line, String expected) {
        await().atMost(Duration.ofSeconds(60)).untilAsserted(() -> assertThat(run(line)).contains(expected));
    }
}
