package org.leeway.pcep.web.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.CounterSnapshot.CounterDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot.GaugeDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.leeway.pcep.web.http.Reply;
import org.leeway.pcep.web.state.Census;
import org.leeway.pcep.web.state.Census.Router;
import org.leeway.pcep.web.state.Condition;
import org.leeway.pcep.web.state.Tree;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintKind;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.LspStatus;

/** The Prometheus metrics. A label names a router, a link or one of a fixed set; never an LSP. */
public final class Metrics {
    private static final List<String> KINDS = Stream.of(ConstraintKind.values()).map(ConstraintKind::getName).toList();
    private static final List<String> INTENT_STATUSES =
        Stream.concat(Stream.of(LspStatus.values()).map(LspStatus::getName), Stream.of("waiting")).toList();
    private static final int BITS_PER_BYTE = 8;

    private final MetricSnapshots.Builder metrics = MetricSnapshots.builder();
    private final Census census;

    private Metrics(final Census census) {
        this.census = census;
    }

    public static Reply of(final Census census) {
        final var all = new Metrics(census);
        all.addLsps();
        all.addSessions();
        all.addLinks();
        final var text = new ByteArrayOutputStream();
        try {
            PrometheusTextFormatWriter.builder().build().write(text, all.metrics.build());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Reply(PrometheusTextFormatWriter.CONTENT_TYPE, text.toString(UTF_8));
    }

    private void addLsps() {
        gauge("lsps", "LSPs that the routers have.", List.of(Condition.UP, Condition.PENDING, Condition.DOWN,
            Condition.HELD_DOWN), condition -> Labels.of("status", condition.label()), census::lsps);
        gauge("lsps_delegated", "LSPs that Leeway may update.", census.delegated());
        gauge("lsps_relaxed", "LSPs that have given up an optional constraint.", census.lsps(Condition.RELAXED));
        gauge("lsps_violating", "LSPs that miss a required constraint.", census.lsps(Condition.VIOLATING));
        gauge("constraints_relaxed", "Optional constraints that are given up.", KINDS,
            kind -> Labels.of("kind", kind), census::relaxed);
        gauge("constraints_violated", "Required constraints that are missed.", KINDS,
            kind -> Labels.of("kind", kind), census::violated);
        gauge("intents", "Intents, by what became of them.", INTENT_STATUSES,
            status -> Labels.of("status", status), census::intents);
    }

    private void addSessions() {
        final var routers = census.routers();
        gauge("listening", "1 while Leeway listens for routers.", census.listen().has("port") ? 1 : 0);
        gauge("session_up", "1 while the router is connected.", routers, Metrics::pcc,
            router -> router.session().exists() ? 1 : 0);
        gauge("session_synchronized", "1 once the router has reported all its LSPs.", routers, Metrics::pcc,
            router -> router.session().isTrue("synchronized") ? 1 : 0);
        gauge("pcc_lsps", "LSPs that the router has.", routers, Metrics::pcc, Router::lsps);
        messages("messages_received", "PCEP messages received in the current session.", "-rcvd",
            List.of("pcreq", "pcrpt", "pcerr", "pcntf", "keepalive", "unknown", "corrupt"));
        messages("messages_sent", "PCEP messages sent in the current session.", "-sent",
            List.of("pcrep", "pcupd", "pcinitiate", "pcerr", "pcntf", "keepalive"));
    }

    private void addLinks() {
        final var links = census.topology().list("link");
        gauge("link_enabled", "1 while the link carries traffic.", links, Metrics::link,
            link -> !link.has("enabled") || link.isTrue("enabled") ? 1 : 0);
        gauge("link_capacity_bytes_per_second", "What all LSPs together may reserve on the link.",
            links.stream().filter(link -> link.has("bandwidth")).toList(), Metrics::link,
            link -> (double) link.number("bandwidth") / BITS_PER_BYTE);
        gauge("link_reserved_bytes_per_second", "What the LSPs on the link reserve.", links, Metrics::link, link -> {
            final var load = census.loads().get(link.text("name"));
            return load == null ? 0 : load.reserved() / BITS_PER_BYTE;
        });
    }

    private void gauge(final String name, final String help, final double value) {
        gauge(name, help, List.of(value), only -> Labels.EMPTY, Double::doubleValue);
    }

    private <T> void gauge(final String name, final String help, final Collection<T> items,
            final Function<T, Labels> labels, final ToDoubleFunction<T> value) {
        final var gauge = GaugeSnapshot.builder().name("leeway_" + name).help(help);
        items.forEach(item -> gauge.dataPoint(
            GaugeDataPointSnapshot.builder().labels(labels.apply(item)).value(value.applyAsDouble(item)).build()));
        metrics.metricSnapshot(gauge.build());
    }

    private void messages(final String name, final String help, final String suffix, final List<String> types) {
        final var counter = CounterSnapshot.builder().name("leeway_" + name).help(help);
        for (var router : census.routers()) {
            if (router.session().exists()) {
                final var statistics = router.session().child("statistics");
                types.forEach(type -> counter.dataPoint(CounterDataPointSnapshot.builder()
                    .labels(pcc(router).add("type", type)).value(statistics.number(type + suffix)).build()));
            }
        }
        metrics.metricSnapshot(counter.build());
    }

    private static Labels pcc(final Router router) {
        return Labels.of("pcc", router.address());
    }

    private static Labels link(final Tree link) {
        return Labels.of("link", link.text("name"));
    }
}
