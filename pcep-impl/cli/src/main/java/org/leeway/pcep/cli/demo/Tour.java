package org.leeway.pcep.cli.demo;

import static org.leeway.pcep.cli.restconf.Json.entries;
import static org.leeway.pcep.cli.restconf.Json.text;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.leeway.pcep.cli.controller.Poll;
import org.leeway.pcep.cli.restconf.Restconf;
import org.leeway.pcep.pcc.emulator.Router;

/** The scenes of the demo. Everything that they ask of the controller goes through RESTCONF. */
final class Tour {
    static final Duration PATIENCE = Duration.ofSeconds(60);

    private static final int BINDING_SID = 15_000;

    private final Restconf restconf;
    private final Network network;
    private final Map<String, Router> routers;
    private final Narrator narrator;

    /** Takes the routers by their router-ids. */
    Tour(final Restconf restconf, final Network network, final Map<String, Router> routers, final Narrator narrator) {
        this.restconf = restconf;
        this.network = network;
        this.routers = routers;
        this.narrator = narrator;
    }

    void run() throws IOException {
        narrator.scene("An LSP that fits");
        create("video", "Seattle", "NewYork", "up", """
            {"constraints": {"bandwidth": {"min": "2000000000"}, "delay": {"max": 25000, "optional": true}}}""");

        narrator.scene("An LSP that fits only if its optional delay bound gives way");
        create("trading", "LosAngeles", "Washington", "up", """
            {"constraints": {"bandwidth": {"min": "1000000000"}, "delay": {"max": 18000, "optional": true}}}""");

        narrator.scene("An LSP that cannot fit");
        create("backup", "Seattle", "Chicago", "no-path", """
            {"constraints": {"bandwidth": {"min": "9000000000"}, "delay": {"max": 20000}}}""");

        holdDown();
        cutAndRepair();
    }

    private void holdDown() throws IOException {
        narrator.scene("An LSP that waits for a binding SID that is in use");
        final Router denver = routers.get(network.routerId("Denver"));
        denver.change(plane -> plane.takeLabel(BINDING_SID));
        create("voice", "Denver", "Atlanta", "down", """
            {"binding-sid": %d, "accept-down": ["binding-unavailable"]}""".formatted(BINDING_SID));
        narrator.line("free", "label " + BINDING_SID + " on the router in Denver");
        denver.change(plane -> plane.freeLabel(BINDING_SID));
        follow("voice", "Denver", "come up", lsp -> true);
    }

    private void cutAndRepair() throws IOException {
        narrator.scene("A link fails under video, which gives up its delay bound");
        setLink("Denver", "KansasCity", false);
        follow("video", "Seattle", "be relaxed", lsp -> !entries(lsp, "relaxed").isEmpty());

        narrator.scene("The link returns, and video takes its bound back");
        setLink("Denver", "KansasCity", true);
        final JsonObject video = follow("video", "Seattle", "be restored",
            lsp -> entries(lsp, "relaxed").isEmpty() && restoration(lsp).isPresent());
        narrator.line("restored", restoration(video).orElseThrow());
    }

    /** Returns the cause to which the controller puts down an LSP's restoration. */
    private static Optional<String> restoration(final JsonObject lsp) {
        return entries(lsp, "decision").stream().filter(decision -> "restored".equals(text(decision, "action")))
            .map(decision -> text(decision, "cause")).findAny();
    }

    private void create(final String name, final String from, final String to, final String expected,
            final String demands) throws IOException {
        final JsonObject input = JsonParser.parseString(demands).getAsJsonObject();
        input.addProperty("name", name);
        input.addProperty("pcc", network.routerId(from));
        input.addProperty("destination", network.routerId(to));
        narrator.request(from, to, input);
        final JsonObject output = restconf.invoke("leeway-pcep:create-lsp", input.toString());
        final String status = text(output, "status");
        if ("pending".equals(status)) {
            follow(name, from, "come up", lsp -> true);
            return;
        }
        narrator.outcome(status, output);
        if (!status.equals(expected)) {
            throw new IOException("the demo expected " + name + " to be " + expected + ", not " + status);
        }
    }

    private void setLink(final String one, final String other, final boolean enabled) throws IOException {
        narrator.line(enabled ? "repair" : "cut", one + " - " + other);
        restconf.patch("leeway-ted:ted", """
            {"ted": {"link": [
              {"name": "%1$s-%2$s", "enabled": %3$b},
              {"name": "%2$s-%1$s", "enabled": %3$b}]}}""".formatted(one, other, enabled));
    }

    /** Waits until the state shows the LSP working and as wanted, then tells it. */
    private JsonObject follow(final String name, final String headEnd, final String change,
            final Predicate<JsonObject> wanted) throws IOException {
        final String pcc = "leeway-pcep:pcep-state/pcc=" + network.routerId(headEnd) + "?content=nonconfig";
        final JsonObject state = Poll.until(name + " to " + change, PATIENCE, () -> restconf.get(pcc).stream()
            .flatMap(router -> entries(router, "lsp").stream())
            .filter(lsp -> text(lsp, "name").equals(name))
            .filter(lsp -> List.of("up", "active").contains(text(lsp, "operational-status")))
            .filter(wanted).findFirst());
        narrator.outcome("up", state);
        return state;
    }
}
