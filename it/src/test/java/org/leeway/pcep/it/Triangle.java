package org.leeway.pcep.it;

import java.io.IOException;
import org.leeway.pcep.cli.controller.Controller;

/** Oslo reaches Rome in 10 ms on a link of its own, and in 30 ms through Paris. */
final class Triangle {
    static final String ROME = "192.0.2.3";

    private Triangle() {
    }

    static void load(Controller controller, String oslo, boolean directLink) throws IOException {
        controller.restconf().put("leeway-ted:ted", """
            {"ted": {
              "node": [{"name": "Oslo", "router-id": "%s", "node-sid": 16001},
                       {"name": "Paris", "router-id": "192.0.2.2", "node-sid": 16002},
                       {"name": "Rome", "router-id": "%s", "node-sid": 16003}],
              "link": [%s, %s, %s]}}""".formatted(oslo, ROME, link("Oslo", "Rome", 10_000, directLink),
            link("Oslo", "Paris", 15_000, true), link("Paris", "Rome", 15_000, true)));
    }

    private static String link(String from, String to, int delay, boolean enabled) {
        return """
            {"name": "%1$s-%2$s", "from": "%1$s", "to": "%2$s", "delay": %3$d, "enabled": %4$b,
             "igp-metric": 10, "te-metric": 10, "bandwidth": "10000000000"}""".formatted(from, to, delay, enabled);
    }
}
