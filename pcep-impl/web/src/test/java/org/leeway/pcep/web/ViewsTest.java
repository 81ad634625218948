package org.leeway.pcep.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.web.Fixture.json;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewsTest {
    private static final String TOPOLOGY = """
        {node: [{name: Oslo, router-id: '192.0.2.1'}, {name: Bergen, router-id: '192.0.2.2'}],
         link: [{name: west, from: Oslo, to: Bergen, bandwidth: '80000'},
                {name: 'e"st', from: Bergen, to: Oslo, enabled: false}]}""";
    private static final String STATE = """
        {listen: {address: '127.0.0.1', port: 4189},
         pcc: [
          {address: '192.0.2.10', stale: true, lsp: [
            {plsp-id: 1, name: 'a\\\\u001b', operational-status: going-up, link: ['e"st']},
            {plsp-id: 2, name: held, operational-status: down, held-down: true}]},
          {address: '192.0.2.1', session: {synchronized: true, statistics: {pcrpt-rcvd: '7'}}, lsp: [
            {plsp-id: 1, name: Video, operational-status: up, delegated: true, destination: '192.0.2.2', link: [west],
             constraints: {bandwidth: {min: '8000'}}},
            {plsp-id: 2, name: squeezed, operational-status: active, link: [west],
             constraints: {bandwidth: {min: '90000'}},
             relaxed: [{kind: bandwidth, requested: '90000', achieved: '800', by: pce}]},
            {plsp-id: 3, name: wayward, operational-status: up, link: [west], constraints: {bandwidth: {min: '80'}},
             relaxed: [{kind: bandwidth, requested: '80', by: pcc}], violating: [{kind: delay, requested: '1'}]}]}],
         intent: [{pcc: '192.0.2.1', name: Video, status: up, plsp-id: 1},
                  {pcc: '192.0.2.10', name: 'a\\u001b', status: pending, plsp-id: 1},
                  {pcc: '192.0.2.3', name: later, waiting: true, reason: away}]}""";

    private final Fixture fixture = new Fixture().withTopology(TOPOLOGY).withState(STATE);

    @Test
    void listsTheGravestFirst() {
        assertThat(column(fixture.get("lsps", Map.of()), "name"))
            .containsExactly("wayward", "later", "held", "squeezed", "a\\u001b", "Video");
    }

    @ParameterizedTest
    @CsvSource({"search, vID, Video", "search, bergen, Video", "search, 2.3, later", "search, .*, ''",
        "condition, relaxed, wayward squeezed", "condition, held-down, held", "condition, down, ''",
        "pcc, 192.0.2.1, wayward squeezed Video", "link, west, wayward squeezed Video"})
    void selects(final String parameter, final String value, final String names) {
        assertThat(String.join(" ", column(fixture.get("lsps", Map.of(parameter, value)), "name"))).isEqualTo(names);
    }

    @Test
    void selectsBothDirectionsOfAConnection() {
        assertThat(column(fixture.get("lsps", Map.of("link", "west", "reverse", "e\"st")), "name")).hasSize(4);
    }

    @Test
    void pagesThroughEveryLspOnceEvenWhereNamesRepeat() {
        fixture.withState(manyLsps(120));
        final var seen = new ArrayList<String>();
        var page = fixture.get("lsps", Map.of());
        while (true) {
            assertThat(page.get("total").getAsInt()).isEqualTo(120);
            assertThat(page.get("before").getAsInt()).isEqualTo(seen.size());
            seen.addAll(column(page, "plsp-id"));
            if (!page.has("next")) {
                break;
            }
            assertThat(column(page, "name")).hasSize(50).isSorted();
            page = fixture.get("lsps", Map.of("after", page.get("next").getAsString()));
        }
        assertThat(seen).hasSize(120).doesNotHaveDuplicates();
    }

    @Test
    void findsAnLspByNameWhenItsNumberHasChanged() {
        assertThat(fixture.get("lsp", Map.of("pcc", "192.0.2.10", "name", "held", "plsp-id", "1"))).isEqualTo(json("""
            {plsp-id: 2, name: held, operational-status: down, held-down: true, pcc: '192.0.2.10', stale: true,
             conditions: [held-down]}"""));
        assertThat(fixture.get("lsp", Map.of("pcc", "192.0.2.10", "name", "Video", "plsp-id", "-1")).size()).isZero();
    }

    @Test
    void findsAnIntentOrItsLsp() {
        assertThat(fixture.get("lsp", Map.of("pcc", "192.0.2.3", "name", "later")))
            .isEqualTo(json("{pcc: '192.0.2.3', name: later, waiting: true, reason: away, conditions: [missing]}"));
        assertThat(fixture.get("lsp", Map.of("pcc", "192.0.2.10", "name", "a\033")).get("conditions"))
            .hasToString("[\"pending\"]");
    }

    @Test
    void listsRoutersWithoutTheirLsps() {
        assertThat(fixture.get("routers", Map.of())).isEqualTo(json("""
            {total: 2, before: 0, rows: [
              {address: '192.0.2.1', lsps: 3, session: {synchronized: true, statistics: {pcrpt-rcvd: '7'}}},
              {address: '192.0.2.10', lsps: 2}]}"""));
        assertThat(column(fixture.get("routers", Map.of("search", "oslo")), "address")).containsExactly("192.0.2.1");
    }

    @Test
    void sumsWhatEachLspReserves() {
        final var overview = fixture.get("overview", Map.of());
        assertThat(overview.remove("loads").getAsJsonArray()).containsExactlyInAnyOrder(
            json("{link: west, reserved: 8880, lsps: 3}"), json("{link: 'e\"st', reserved: 0, lsps: 1}"));
        assertThat(overview).isEqualTo(json("""
            {listen: {address: '127.0.0.1', port: '4189', error: ''}, routers: 2, connected: ['192.0.2.1'], lsps: 5,
             conditions: {violating: 1, down: 0, missing: 1, held-down: 1, relaxed: 2, pending: 1, up: 3}}"""));
    }

    @Test
    void metricsTellTheState() {
        assertThat(metrics(fixture)).contains(
            "leeway_listening 1.0",
            "leeway_lsps{status=\"up\"} 3.0",
            "leeway_lsps{status=\"held-down\"} 1.0",
            "leeway_lsps_delegated 1.0",
            "leeway_lsps_relaxed 2.0",
            "leeway_lsps_violating 1.0",
            "leeway_constraints_relaxed{kind=\"bandwidth\"} 2.0",
            "leeway_constraints_violated{kind=\"delay\"} 1.0",
            "leeway_intents{status=\"waiting\"} 1.0",
            "leeway_session_up{pcc=\"192.0.2.10\"} 0.0",
            "leeway_session_synchronized{pcc=\"192.0.2.1\"} 1.0",
            "leeway_pcc_lsps{pcc=\"192.0.2.1\"} 3.0",
            "leeway_messages_received_total{pcc=\"192.0.2.1\",type=\"pcrpt\"} 7.0",
            "leeway_link_enabled{link=\"e\\\"st\"} 0.0",
            "leeway_link_enabled{link=\"west\"} 1.0",
            "leeway_link_capacity_bytes_per_second{link=\"west\"} 10000.0",
            "leeway_link_reserved_bytes_per_second{link=\"west\"} 1110.0");
    }

    @Test
    void moreLspsMakeNoMoreSeries() {
        assertThat(metrics(new Fixture().withState(manyLsps(200))))
            .hasSameSizeAs(metrics(new Fixture().withState(manyLsps(1))));
    }

    @Test
    void answersBeforeThereIsAnyData() {
        final var empty = new Fixture();
        assertThat(empty.get("topology", Map.of()).size()).isZero();
        assertThat(empty.get("lsps", Map.of())).isEqualTo(json("{total: 0, before: 0, rows: []}"));
        assertThat(metrics(empty)).contains("leeway_listening 0.0");
    }

    private static String manyLsps(final int count) {
        return IntStream.rangeClosed(1, count)
            .mapToObj(id -> "{plsp-id: %d, name: 'lsp %d', operational-status: up}".formatted(id, id % 7))
            .collect(joining(",", "{pcc: [{address: '192.0.2.1', lsp: [", "]}]}"));
    }

    private static List<String> metrics(final Fixture source) {
        return source.routes().get("/metrics", Map.of()).text().lines().toList();
    }

    private static List<String> column(final JsonObject page, final String name) {
        return page.getAsJsonArray("rows").asList().stream()
            .map(row -> row.getAsJsonObject().get(name).getAsString()).toList();
    }
}
