package org.leeway.pcep.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.importer.Imports.address;
import static org.leeway.pcep.importer.Imports.link;
import static org.leeway.pcep.importer.Imports.node;
import static org.leeway.pcep.importer.Imports.read;
import static org.leeway.pcep.importer.Imports.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Node;

class FrrTest {
    static final String SAMPLE = """
        {"ted": {"vertices": [
          {"vertex-id": 1, "name": "pe", "router-id": "203.0.113.1",
           "segment-routing": {"srgb-lower": 20000, "srgb-size": 100}},
          {"vertex-id": 2, "router-id": "203.0.113.2", "segment-routing": {"srgb-size": 100, "srgb-lower": 20000}}],
         "edges": [
          {"edge-id": 11, "origin": "OSPFv2", "local-vertex-id": 1, "remote-vertex-id": 2, "metric": 4,
           "edge-attributes": {"te-metric": 9, "admin-group": 5, "delay": 800, "jitter": 30, "loss": 0.5,
             "local-address": "10.1.0.1", "remote-address": "10.1.0.2", "srlgs": [{"srlg": 6}],
             "max-link-bandwidth": 1.25e9, "max-resv-link-bandwidth": 125000000.0},
           "segment-routing": [{"adj-sid": 500, "flags": "0xe0"}, {"adj-sid": 501, "flags": "0x60"},
             {"adj-sid": 502, "flags": "0xb0"}, {"adj-sid": 503, "flags": "0x30"}]},
          {"edge-id": 12, "status": "Sync", "local-vertex-id": 2, "metric": 6,
           "edge-attributes": {"local-address": "10.1.0.2", "remote-address": "10.1.0.1"}},
          {"edge-id": 13, "local-vertex-id": 2, "edge-attributes": {"remote-address": "10.9.9.9"}}],
         "subnets": [
          {"subnet-id": "10.1.0.0/24", "segment-routing": {"pref-sid": 50, "algo": 0, "flags": "0x0"}},
          {"subnet-id": "203.0.113.1/32", "segment-routing": {"pref-sid": 7, "algo": 0, "flags": "0x40"}}]}}
        """;
    private static final String FORWARD = "pe-203.0.113.2";

    @Test
    void readsWhatTheRouterKnowsAndInventsNothing() throws ImportException {
        final var imported = read(SAMPLE);
        assertThat(imported.format()).isEqualTo(Format.FRR);
        assertThat(imported.topology().nodes()).containsExactly(
            Node.builder("pe").routerId(address("203.0.113.1")).nodeSid(20_007).build(),
            Node.builder("203.0.113.2").routerId(address("203.0.113.2")).build());
        assertThat(imported.topology().links()).containsExactly(
            Link.builder(FORWARD, "pe", "203.0.113.2").igpMetric(4).teMetric(9).adminGroup(5).delay(800)
                .delayVariation(30).loss(0.5).srlgs(List.of(6L)).bandwidth(1_000_000_000).adjacencySid(501)
                .localAddress(address("10.1.0.1")).remoteAddress(address("10.1.0.2")).build(),
            Link.builder("203.0.113.2-pe", "203.0.113.2", "pe").igpMetric(6).teMetric(6)
                .localAddress(address("10.1.0.2")).remoteAddress(address("10.1.0.1")).build());
        assertThat(imported.assumptions()).contains("1 link with an end that the router does not know: left out",
            "1 link without a TE metric: the IGP metric", "1 node without a node SID: reached by adjacency SIDs only");
    }

    @Test
    void isisFlagsHaveOtherPlaces() throws ImportException {
        assertThat(link(read(SAMPLE.replace("OSPFv2", "ISIS_L2")), FORWARD).adjacencySid()).hasValue(503);
    }

    @Test
    void missingDirectionIsReportedAndNotAdded() throws ImportException {
        final var imported = read(SAMPLE.replace("Sync", "Delete"));
        assertThat(imported.topology().links()).extracting(Link::name).containsExactly(FORWARD);
        assertThat(imported.assumptions()).anyMatch(line -> line.startsWith("1 link with no way back in the file"));
    }

    @Test
    void parallelLinksAreNamedByAddress() throws ImportException {
        assertThat(read(SAMPLE.replace("\"10.9.9.9\"", "\"10.1.0.1\", \"local-address\": \"10.1.0.3\"")).topology()
            .links()).extracting(Link::name)
            .containsExactly(FORWARD, "203.0.113.2-pe_10.1.0.2", "203.0.113.2-pe_10.1.0.3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        20000,              | 30000,
        "pref-sid": 7       | "pref-sid": 100
        7, "algo": 0        | 7, "algo": 128
        0x40                | 0x4c
        """)
    void sidThatIsNotOneLabelEverywhereIsLeftOut(String part, String replacement) throws ImportException {
        assertThat(node(read(SAMPLE.replace(part, replacement)), "pe").nodeSid()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "remote-vertex-id": 2  | "remote-vertex-id": 3  | line 6: remote-vertex-id "3" is an unknown node
        "edge-id": 12          | "edge-id": 11          | line 12: duplicate edge-id "11", first on line 6
        "203.0.113.2"          | "203.0.113.1"          | line 4: duplicate router-id 203.0.113.1, first on line 2
        20000                  | 1048570                | line 17: srgb-lower + pref-sid "1048577" is outside the range
        """)
    void refusesWithThePlace(String part, String replacement, String message) {
        assertThat(refusal(SAMPLE.replace(part, replacement))).startsWith(message);
    }
}
