package org.leeway.pcep.cli.demo;

import static org.leeway.pcep.cli.restconf.Json.container;
import static org.leeway.pcep.cli.restconf.Json.entries;
import static org.leeway.pcep.cli.restconf.Json.flag;
import static org.leeway.pcep.cli.restconf.Json.list;
import static org.leeway.pcep.cli.restconf.Json.text;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.StringJoiner;
import org.leeway.pcep.api.Printable;

/** Puts requests and the controller's answers into a few lines for people. */
final class Narrator {
    private static final String DELAY = "delay";

    private final PrintWriter out;
    private final Network network;
    private int scene;

    Narrator(final PrintWriter out, final Network network) {
        this.out = out;
        this.network = network;
    }

    void scene(final String title) {
        out.printf("%n%d. %s%n", ++scene, title);
    }

    void line(final String label, final String text) {
        out.printf("   %-9s %s%n", label, Printable.of(text));
    }

    void request(final String from, final String to, final JsonObject input) {
        final var words = new StringJoiner(", ").add(text(input, "name") + ": " + from + " to " + to);
        container(input, "constraints").asMap().forEach((kind, value) -> {
            final JsonObject constraint = value.getAsJsonObject();
            words.add((constraint.has("min") ? quantity(kind, text(constraint, "min"))
                : "within " + quantity(kind, text(constraint, "max")))
                + (flag(constraint, "optional") ? " if possible" : ""));
        });
        if (input.has("binding-sid")) {
            words.add("binding SID " + text(input, "binding-sid"));
        }
        line("ask", words.toString());
    }

    /** Tells an RPC's output, or an LSP's state: both have the same outcome leaves. */
    void outcome(final String status, final JsonObject outcome) {
        final var links = list(outcome, "link");
        final JsonObject lspError = container(outcome, "lsp-error");
        if (!"up".equals(status) || links.isEmpty()) {
            line(status, outcome.has("reason") ? text(outcome, "reason") : text(lspError, "name"));
        } else {
            line(status, network.cities(links) + ", " + quantity(DELAY, text(container(outcome, "metrics"), DELAY)));
        }
        for (var relaxed : entries(outcome, "relaxed")) {
            line("relaxed", comparison(relaxed, "got", "achieved"));
        }
        for (var blocking : entries(outcome, "blocking")) {
            line("blocking", comparison(blocking, "a path exists at", "feasible-at"));
        }
    }

    private static String comparison(final JsonObject entry, final String verb, final String leaf) {
        final String kind = text(entry, "kind");
        return kind + ": asked " + quantity(kind, text(entry, "requested"))
            + (entry.has(leaf) ? ", " + verb + " " + quantity(kind, text(entry, leaf)) : "");
    }

    private static String quantity(final String kind, final String value) {
        return switch (kind) {
            case "bandwidth" -> scaled(value, 9) + " Gbit/s";
            case DELAY -> scaled(value, 3) + " ms";
            default -> value;
        };
    }

    private static String scaled(final String value, final int digits) {
        return value.isEmpty() ? "?" : new BigDecimal(value).movePointLeft(digits).setScale(1, RoundingMode.HALF_UP)
            .stripTrailingZeros().toPlainString();
    }
}
