package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.netty.buffer.Unpooled;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.pcep.api.message.Keepalive;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.Open;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcRep;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.restconf.Restconf;
import org.leeway.pcep.codec.PcepCodec;
import org.leeway.pcep.testkit.Tshark;

/** One session with a real router, FRRouting's pathd, from synchronization to the deletion of an LSP. */
@ExtendWith(SharedController.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FrrIT {
    private static final String ROUTER = "127.0.2.1";
    private static final String POLICIES = "sr-te policy detail";
    private static final String VIDEO = "Endpoint: 192.0.2.4 Color: 7 Name: video BSID: 3000 ";
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private static Restconf restconf;
    private static PccState state;
    private static FrrRouter frr;
    private static RecordingRelay relay;

    /**
     * There are three ways to the tail, and none within 5 ms. The direct link is the fastest but breaks the required
     * bound on the TE metric, so the least miss is by the node "fast", and the cheapest way is by "cheap".
     */
    @BeforeAll
    static void connect(final Controller controller) throws IOException, InterruptedException {
        frr = new FrrRouter();
        restconf = controller.restconf();
        state = new PccState(restconf, ROUTER);
        restconf.put("leeway-ted:ted", """
            {"ted": {"node": [
              {"name": "head", "router-id": "%s", "node-sid": 16001},
              {"name": "fast", "router-id": "192.0.2.2", "node-sid": 16002},
              {"name": "cheap", "router-id": "192.0.2.3", "node-sid": 16003},
              {"name": "tail", "router-id": "192.0.2.4", "node-sid": 16004}], "link": [%s]}}"""
            .formatted(ROUTER, String.join(",", link("head", "tail", 500, 5500),
                link("head", "fast", 20, 3000), link("fast", "tail", 20, 3000),
                link("head", "cheap", 10, 9000), link("cheap", "tail", 10, 9000))));
        relay = new RecordingRelay(controller.pcepAddress());
        frr.start(ROUTER, relay.port(), example -> """
            segment-routing
             traffic-eng
              segment-list by-hand
               index 10 mpls label 16003
              exit
              policy color 1 endpoint 192.0.2.3
               name static
               binding-sid 1000
               candidate-path preference 100 name main explicit segment-list by-hand
              exit
             exit
            exit
            """ + example);
    }

    @AfterAll
    static void disconnect() throws IOException {
        try (var router = frr) {
            if (relay != null) {
                relay.close();
            }
        }
    }

    @Test
    @Order(1)
    void synchronizes() throws IOException, InterruptedException {
        final var lsp = awaitLsp("static-main", "16003");

        assertThat(lsp.get("binding-sid").getAsInt()).isEqualTo(1000);
        assertThat(lsp.get("delegated").getAsBoolean()).isFalse();
        state.awaitSynchronized(PATIENCE);
        assertThat(state.session().orElseThrow().getAsJsonObject("negotiated").get("relax").getAsBoolean()).isFalse();
        assertThat(frr.show("sr-te pcep session")).contains("Session Status UP");
    }

    @Test
    @Order(2)
    void dynamicPathGivesUpItsOptionalBound() throws IOException, InterruptedException {
        final var lsp = awaitLsp("voice-main", "16002 16004");

        final var reply = decode(relay.fromPce(), PcRep.class).get(0).replies().get(0);
        assertThat(reply.paths().get(0).ero().subobjects()).isEqualTo(Ero.ofLabels(16002, 16004).subobjects());
        assertThat(reply.objects()).filteredOn(object -> object.flags().ignored())
            .containsExactly(MetricObject.atMost(MetricType.DELAY, 5000).withFlags(ObjectFlags.IGNORED));
        assertThat(frr.show(POLICIES)).containsPattern("Name: voice [^*]*\\* [^*]*Segment-List: \\(created by PCE\\)");
        assertThat(lsp.get("delegated").getAsBoolean()).isTrue();
        await().atMost(PATIENCE).untilAsserted(() -> assertThat(state.lsp("voice-main").orElseThrow().get("relaxed"))
            .isEqualTo(JsonParser.parseString("""
                [{"kind": "delay", "requested": "5000", "achieved": "6000", "by": "pce"}]""")));
    }

    @Test
    @Order(3)
    void createsAnLspWithItsColorAndBindingSid() throws IOException, InterruptedException {
        final var answer = restconf.invoke("leeway-pcep:create-lsp", video(""));

        // Without MPLS in the kernel an LSP never gets further than going up.
        assertThat(answer.get("status").getAsString()).as(answer.toString()).isIn("up", "pending");
        assertThat(frr.show(POLICIES)).containsPattern(VIDEO + "[^*]*\\* [^*]*Protocol-Origin: PCEP");
        assertThat(awaitLsp("video", "16004").get("binding-sid").getAsInt()).isEqualTo(3000);
    }

    @Test
    @Order(4)
    void updatesIt() throws IOException, InterruptedException {
        final var answer = restconf.invoke("leeway-pcep:update-lsp", video("""
            , "constraints": {"delay": {"max": 7000}, "te-metric": {"max": 100}}"""));

        assertThat(answer.get("status").getAsString()).as(answer.toString()).isIn("up", "pending");
        assertThat(frr.show("sr-te pcep session")).contains("Message Update: 0 1 ");
        assertThat(frr.show(POLICIES)).contains(VIDEO);
        // vtysh does not show the labels that came from a PCE, but the router's own report does.
        assertThat(decode(relay.fromPcc(), PcRpt.class)).flatMap(PcRpt::reports)
            .filteredOn(report -> report.lsp().plspId() == answer.get("plsp-id").getAsInt())
            .last().extracting(report -> report.ero().subobjects()).isEqualTo(Ero.ofLabels(16002, 16004).subobjects());
        awaitLsp("video", "16002 16004");
    }

    /** The router obeys an update with an empty ERO and does not report that it did. */
    @Test
    @Order(5)
    void givesThePathsBackAfterTheRouterWasCutOff() throws IOException {
        enableLinksOfHead(false);
        await().atMost(PATIENCE).untilAsserted(() -> assertThat(frr.show(POLICIES)).doesNotContain("(created by PCE)"));

        enableLinksOfHead(true);

        await().atMost(PATIENCE).untilAsserted(() -> assertThat(frr.show(POLICIES)).doesNotContain("(undefined)"));
        awaitLsp("voice-main", "16002 16004");
        awaitLsp("video", "16002 16004");
    }

    @Test
    @Order(6)
    void deletesItAndNoOther() throws IOException, InterruptedException {
        final var answer = restconf.invoke("leeway-pcep:delete-lsp", """
            {"pcc": "%s", "name": "video"}""".formatted(ROUTER));

        assertThat(answer.get("status").getAsString()).as(answer.toString()).isEqualTo("deleted");
        await().atMost(PATIENCE).untilAsserted(() -> assertThat(frr.show(POLICIES))
            .doesNotContain("Protocol-Origin: PCEP").contains("Name: static ", "Name: voice "));
        await().atMost(PATIENCE).until(() -> state.lsp("video").isEmpty());
    }

    @Test
    @Order(7)
    void neitherSideObjected() throws IOException, InterruptedException {
        assertThat(frr.show("sr-te pcep session"))
            .contains("Session Status UP", "Message Open: 1 1 ", "Message Error: 0 0 ", "Message Erroneous: 0 0 ");
    }

    @Test
    @Order(8)
    void tsharkReadsAllThatLeewaySent(@TempDir final Path directory) throws IOException, InterruptedException {
        final var sent = relay.fromPce();
        final var seen = Tshark.dissect(sent, directory);

        assertThat(seen).flatMap(Tshark.Dissection::warnings).isEmpty();
        assertThat(seen).map(Tshark.Dissection::messageType)
            .contains(Open.TYPE, Keepalive.TYPE, PcRep.TYPE, PcUpd.TYPE, PcInitiate.TYPE);
        assertThat(seen).map(Tshark.Dissection::objects).isEqualTo(decode(sent, Message.class).stream()
            .map(message -> message.objects().stream()
                .map(object -> Tshark.describe(object.objectClass(), object.flags().processingRule(),
                    object.flags().ignored()))
                .toList())
            .toList());
        // FRRouting does not offer RELAX, so P and I belong to the reply alone (RFC 9753 section 3.1).
        assertThat(seen).filteredOn(one -> one.messageType() != PcRep.TYPE).flatMap(Tshark.Dissection::objects)
            .allMatch(object -> object.matches("\\d+"));
    }

    private static String link(final String from, final String to, final int metric, final int delay) {
        return """
            {"name": "%1$s-%2$s", "from": "%1$s", "to": "%2$s", "igp-metric": %3$d, "te-metric": %3$d, "delay": %4$d,
             "bandwidth": "10000000000"}""".formatted(from, to, metric, delay);
    }

    private static void enableLinksOfHead(final boolean enabled) throws IOException {
        restconf.patch("leeway-ted:ted", """
            {"ted": {"link": [{"name": "head-tail", "enabled": %1$b}, {"name": "head-fast", "enabled": %1$b},
              {"name": "head-cheap", "enabled": %1$b}]}}""".formatted(enabled));
    }

    private static String video(final String more) {
        return """
            {"pcc": "%s", "name": "video", "destination": "192.0.2.4", "color": 7, "binding-sid": 3000%s}"""
            .formatted(ROUTER, more);
    }

    private static JsonObject awaitLsp(final String name, final String path) throws IOException {
        await().atMost(PATIENCE).untilAsserted(() ->
            assertThat(state.lsp(name).map(lsp -> lsp.get("path")).map(JsonElement::getAsString))
                .as(name).contains(path));
        return state.lsp(name).orElseThrow();
    }

    private static <T extends Message> List<T> decode(final List<byte[]> frames, final Class<T> kind) {
        return frames.stream().map(frame -> PcepCodec.decode(Unpooled.wrappedBuffer(frame)).message())
            .filter(kind::isInstance).map(kind::cast).toList();
    }
}
