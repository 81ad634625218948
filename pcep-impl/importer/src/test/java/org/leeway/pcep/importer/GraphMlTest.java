package org.leeway.pcep.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.importer.Imports.link;
import static org.leeway.pcep.importer.Imports.read;
import static org.leeway.pcep.importer.Imports.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Node;

class GraphMlTest {
    static final String SAMPLE = """
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="n" attr.name="label" for="node"/><key id="k" attr.name="key" for="edge"/>
        <key id="y" attr.name="Latitude" for="node"/><key id="x" attr.name="Longitude" for="node"/>
        <key id="s" attr.name="LinkSpeedRaw" for="edge"/><key id="t" attr.name="LinkType" for="edge"/>
        <key id="m" attr.name="te-metric" for="edge"><default>7</default></key>
        <graph edgedefault="undirected">
        <node id="0"><data key="n">Hub</data><data key="y">0</data><data key="x">0</data></node>
        <node id="1"><data key="n">Salem</data><data key="y">0</data><data key="x">9</data></node>
        <node id="2"><data key="n"><![CDATA[Salem]]></data></node>
        <edge source="0" target="1"><data key="k">0</data><data key="s">2500000000.0</data></edge>
        <edge source="1" target="0"><data key="k">1</data><data key="t">OC-192</data></edge>
        <edge source="1" target="2" directed="true"><data key="m">3</data></edge>
        <edge source="2" target="2"/>
        </graph></graphml>
        """;

    @Test
    void repeatedLabelsAndParallelLinksGetDistinctNames() throws ImportException {
        final var imported = read(SAMPLE);
        assertThat(imported.format()).isEqualTo(Format.GRAPHML);
        assertThat(imported.topology().nodes()).extracting(Node::name).containsExactly("Hub", "Salem_1", "Salem_2");
        assertThat(imported.topology().links()).extracting(Link::name)
            .containsExactly("Hub-Salem_1", "Salem_1-Hub", "Salem_1-Hub_2", "Hub-Salem_1_2", "Salem_1-Salem_2");
        assertThat(imported.topology().reverse(2)).hasValue(3);
        assertThat(imported.assumptions()).contains("1 edge from a node to itself: left out");
    }

    @Test
    void readsSpeedsDefaultsAndDistance() throws ImportException {
        final var imported = read(SAMPLE);
        assertThat(link(imported, "Hub-Salem_1").bandwidth()).hasValue(2_500_000_000L);
        assertThat(link(imported, "Hub-Salem_1_2").bandwidth()).hasValue(9_953_280_000L);
        assertThat(link(imported, "Hub-Salem_1").teMetric()).hasValue(7);
        assertThat(link(imported, "Salem_1-Salem_2").teMetric()).hasValue(3);
        // Nine degrees of the equator are 1000.75 km.
        assertThat(link(imported, "Hub-Salem_1").delay()).hasValue(5004);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        target="2" directed     | target="9" directed   | line 12: target "9" is an unknown node
        <node id="2">           | <node id="1">         | line 9: id "1" is a duplicate of the node on line 8
        "k">1                   | "k">0                 | line 11: duplicate edge from "1" to "0", first on line 10
        "x">9                   | "x">190               | line 8: Longitude "190" is outside the range -180 to 180
        key="m">3               | key="q">3             | line 12: key "q" is not declared
        <edge source="2"        | <edge                 | line 13: <edge> lacks the attribute source
        <edge source="2"        | <hyperedge            | line 13: a <hyperedge> is no link
        </graph>                | </graph><graph/>      | line 14: a second <graph>
        Hub                     | H&b                   | line 7: malformed XML:
        """)
    void refusesWithThePlace(String part, String replacement, String message) {
        assertThat(refusal(SAMPLE.replace(part, replacement))).startsWith(message);
    }

    @Test
    void refusesAnyDoctypeWithoutReadingWhatItNames(@TempDir Path directory) throws IOException {
        final var other = Files.writeString(directory.resolve("other"), "<not a DTD").toUri();
        final var body = SAMPLE.replace("Hub", "&e;");
        final var message = "line 1: a DOCTYPE is refused";
        assertThat(refusal("<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + other + "'>]>" + body)).startsWith(message);
        assertThat(refusal("<!DOCTYPE graphml SYSTEM '" + other + "'>" + body)).startsWith(message);
        assertThat(refusal("<!DOCTYPE graphml [<!ENTITY % p SYSTEM '" + other + "'>%p;]>" + body)).startsWith(message);
        assertThat(refusal("<!DOCTYPE graphml [<!ENTITY e 'x'>]>" + body)).startsWith(message);
    }

    @Test
    void refusesWhatMakesTheXmlParserThrow() {
        assertThat(refusal("\n<!DOCTYPE graphml [\0]>" + SAMPLE)).startsWith("line 2: malformed XML: ");
    }

    @Test
    void refusesDeepNesting() {
        assertThat(refusal(SAMPLE.replace("Hub", "<a>".repeat(10_000))))
            .isEqualTo("line 7: more than 32 levels of nesting, which is the limit");
    }
}
