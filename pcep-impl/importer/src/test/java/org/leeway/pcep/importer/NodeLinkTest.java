package org.leeway.pcep.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.importer.Imports.link;
import static org.leeway.pcep.importer.Imports.node;
import static org.leeway.pcep.importer.Imports.read;
import static org.leeway.pcep.importer.Imports.refusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.topology.Link;

class NodeLinkTest {
    static final String SAMPLE = """
        {"directed": false, "multigraph": false,
         "nodes": [{"id": 0, "name": "Kiel", "pos": [10.1, 54.3]},
                   {"id": 1, "name": "Ulm", "pos": [10.0, 48.4]},
                   {"id": 2, "name": "Hof", "router-id": null}],
         "edges": [{"source": 0, "target": 1, "dist": 700.5, "srlg": [4, 5], "weight": 2},
                   {"source": 1, "target": 2, "capacity": "40G", "delay_ms": 2}]}
        """;

    @Test
    void readsPositionsLengthsAndAttributes() throws ImportException {
        final var imported = read(SAMPLE);
        assertThat(imported.format()).isEqualTo(Format.NODE_LINK);
        assertThat(node(imported, "Kiel").latitude()).hasValue(54.3);
        assertThat(node(imported, "Kiel").longitude()).hasValue(10.1);
        assertThat(link(imported, "Ulm-Kiel").delay()).hasValue(3503);
        assertThat(link(imported, "Ulm-Kiel").srlgs()).containsExactlyInAnyOrder(4L, 5L);
        assertThat(link(imported, "Hof-Ulm").bandwidth()).hasValue(40_000_000_000L);
        assertThat(link(imported, "Hof-Ulm").delay()).hasValue(2000);
        assertThat(imported.assumptions()).contains("attributes not used: \"weight\"");
    }

    @Test
    void directedEdgesStayOneWay() throws ImportException {
        assertThat(read(SAMPLE.replace("\"directed\": false", "\"directed\": true")).topology().links())
            .extracting(Link::name).containsExactly("Kiel-Ulm", "Ulm-Hof");
    }

    @Test
    void multigraphKeepsParallelEdges() throws ImportException {
        assertThat(read(SAMPLE.replace("\"multigraph\": false", "\"multigraph\": true")
            .replace("\"target\": 2", "\"target\": 0")).topology().links())
            .extracting(Link::name).containsExactly("Kiel-Ulm", "Ulm-Kiel", "Ulm-Kiel_2", "Kiel-Ulm_2");
    }

    @Test
    void linksMayReferToNodesByPosition() throws ImportException {
        assertThat(read(SAMPLE.replaceAll("\"id\": \\d, ", "").replace("edges", "links")).topology().links())
            .isEqualTo(read(SAMPLE).topology().links());
    }

    @Test
    void positionsOnAPlaneAreNotCoordinates() throws ImportException {
        assertThat(node(read(SAMPLE.replace("48.4", "484")), "Kiel").latitude()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "target": 2   | "target": 7    | line 6: target "7" is an unknown node
        "target": 2   | "target": 0    | line 6: duplicate edge from "1" to "0", first on line 5
        "target": 2   | "target": {}   | line 6: target must be a number or a string
        "target": 2,  | ''             | line 6: edges lacks the member "target"
        "id": 2       | "id": 1        | line 4: id "1" is a duplicate of the node on line 3
        "weight"      | "dist"         | line 5: duplicate member "dist"
        700.5         | NaN            | line 5: dist "NaN" is not a number
        700.5,        | 700.5          | line 5: malformed JSON at column
        2}]}          | 2}]} {}        | line 6: more follows the JSON document
        """)
    void refusesWithThePlace(String part, String replacement, String message) {
        assertThat(refusal(SAMPLE.replace(part, replacement))).startsWith(message);
    }

    @Test
    void refusesDeepNesting() {
        assertThat(refusal(SAMPLE.replace("700.5", "[".repeat(10_000))))
            .isEqualTo("line 5: more than 32 levels of nesting, which is the limit");
    }
}
