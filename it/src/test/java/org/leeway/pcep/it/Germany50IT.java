package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.leeway.pcep.api.route.PrefixHop;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.restconf.Restconf;
import org.leeway.pcep.importer.ImportException;
import org.leeway.pcep.importer.LeewayTedJson;
import org.leeway.pcep.it.Germany50.Demand;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.emulator.Emulator;
import org.leeway.pcep.pcc.emulator.Router;
import org.leeway.pcep.testkit.Prerequisites;

/**
 * Creates an LSP for each of germany50's demands, first with a required delay bound and then with an optional one.
 * Loads and delays are added up from the paths that the routers hold, not taken from the controller's word.
 */
@ExtendWith(SharedController.class)
class Germany50IT {
    private static final long MAX_DELAY = 3000;

    private final Map<Node, Router> routers = new HashMap<>();
    private final Controller controller;
    private final Restconf restconf;
    private final Germany50 network;

    /** What one run placed; each miss is in microseconds over the bound. */
    private record Placement(List<Demand> placed, Map<Demand, Long> misses, long highestLoad) {
    }

    Germany50IT(Controller controller) throws IOException, ImportException {
        this.controller = controller;
        restconf = controller.restconf();
        network = Germany50.read();
    }

    @Test
    void relaxationPlacesMoreAndNoLinkIsOversubscribed() throws IOException {
        assertThat(network.demands()).hasSize(662);
        restconf.put("leeway-ted:ted", LeewayTedJson.of(network.topology()));
        try (var emulator = new Emulator()) {
            for (var node : network.topology().nodes()) {
                routers.put(node, emulator.add(PccConfig.of(controller.pcepAddress(), node.routerId().orElseThrow())));
            }
            emulator.connect();
            for (var node : routers.keySet()) {
                new PccState(restconf, address(node)).awaitSynchronized(Duration.ofSeconds(10));
            }

            final var strict = placeAndRemove(false);
            final var relaxed = placeAndRemove(true);
            final var report = describe("required", strict) + describe("optional", relaxed);
            Files.writeString(Files.createDirectories(Prerequisites.repository().resolve("it/target"))
                .resolve("germany50.txt"), report);

            assertThat(strict.misses()).as("%s", report).isEmpty();
            assertThat(strict.placed()).as("%s", report).isNotEmpty().hasSizeLessThan(relaxed.placed().size());
        }
    }

    private Placement placeAndRemove(boolean optional) throws IOException {
        final var answers = new LinkedHashMap<Demand, JsonObject>();
        for (var demand : network.demands()) {
            final var answer = restconf.invoke("leeway-pcep:create-lsp", """
                {"pcc": "%s", "name": "%s", "destination": "%s", "path-setup-type": "rsvp-te",
                 "constraints": {"bandwidth": {"min": "%d"}, "delay": {"max": %d, "optional": %b}}}"""
                .formatted(address(demand.source()), demand.name(), address(demand.destination()), demand.bandwidth(),
                    MAX_DELAY, optional));
            assertThat(status(answer)).as("%s: %s", demand.name(), answer).isIn("up", "no-path");
            if ("up".equals(status(answer))) {
                answers.put(demand, answer);
            }
        }
        final var placement = audit(answers);
        // Last in, first out: freed bandwidth is then of no use to the LSPs that remain, so none of them moves.
        for (int i = placement.placed().size() - 1; i >= 0; i--) {
            final var demand = placement.placed().get(i);
            assertThat(status(restconf.invoke("leeway-pcep:delete-lsp", """
                {"pcc": "%s", "name": "%s"}""".formatted(address(demand.source()), demand.name()))))
                .isEqualTo("deleted");
        }
        return placement;
    }

    private Placement audit(Map<Demand, JsonObject> answers) {
        final var loads = new HashMap<Link, Long>();
        final var misses = new HashMap<Demand, Long>();
        answers.forEach((demand, answer) -> {
            final var path = pathOnRouter(demand);
            path.forEach(link -> loads.merge(link, demand.bandwidth(), Long::sum));
            final long delay = path.stream().mapToLong(link -> link.delay().orElseThrow()).sum();
            assertThat(answer.has("relaxed")).as("%s: %s", demand.name(), answer).isEqualTo(delay > MAX_DELAY);
            if (delay > MAX_DELAY) {
                assertThat(answer.getAsJsonArray("relaxed").get(0).getAsJsonObject().get("achieved").getAsDouble())
                    .isEqualTo(delay);
                misses.put(demand, delay - MAX_DELAY);
            }
        });
        assertThat(loads).allSatisfy((link, load) ->
            assertThat(load).as(link.name()).isLessThanOrEqualTo(Germany50.CAPACITY));
        return new Placement(List.copyOf(answers.keySet()), misses, loads.values().stream().reduce(0L, Math::max));
    }

    private List<Link> pathOnRouter(Demand demand) {
        final var path = new ArrayList<Link>();
        var at = demand.source().name();
        for (var hop : routers.get(demand.source()).lsp(demand.name()).orElseThrow().agreed().path().subobjects()) {
            final var from = at;
            final var link = network.topology().linksWithAddress(((PrefixHop) hop).address()).stream()
                .filter(candidate -> candidate.from().equals(from)).findFirst().orElseThrow();
            path.add(link);
            at = link.to();
        }
        assertThat(at).isEqualTo(demand.destination().name());
        return path;
    }

    private String describe(String bound, Placement placement) throws IOException {
        final var text = String.format(Locale.ROOT, "Bound %s: %d of %d placed, %d Gbit/s, fullest link %d Gbit/s%n",
            bound, placement.placed().size(), network.demands().size(),
            placement.placed().stream().mapToLong(Demand::bandwidth).sum() / Germany50.GIGABIT,
            placement.highestLoad() / Germany50.GIGABIT);
        if (placement.misses().isEmpty()) {
            return text;
        }
        int tooFar = 0;
        for (var demand : placement.misses().keySet()) {
            final var idle = restconf.invoke("leeway-pcep:compute-path", """
                {"source": "%s", "destination": "%s", "path-setup-type": "rsvp-te",
                 "constraints": {"delay": {"max": %d}}}"""
                .formatted(address(demand.source()), address(demand.destination()), MAX_DELAY));
            tooFar += "no-path".equals(status(idle)) ? 1 : 0;
        }
        final var misses = placement.misses().values().stream().sorted().toList();
        return text + String.format(Locale.ROOT, "  %d relaxed (%d too far apart even on an empty network), missing by"
            + " %d us at the median, %d us at the 90th percentile, %d us at most%n", misses.size(), tooFar,
            percentile(misses, 50), percentile(misses, 90), percentile(misses, 100));
    }

    /** By nearest rank. */
    private static long percentile(List<Long> sorted, int percent) {
        return sorted.get((sorted.size() * percent + 99) / 100 - 1);
    }

    private static String status(JsonObject answer) {
        return answer.get("status").getAsString();
    }

    private static String address(Node node) {
        return node.routerId().orElseThrow().getHostAddress();
    }
}
