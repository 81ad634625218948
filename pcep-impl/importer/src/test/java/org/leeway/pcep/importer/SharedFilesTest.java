package org.leeway.pcep.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.leeway.pcep.importer.Imports.address;
import static org.leeway.pcep.importer.Imports.link;
import static org.leeway.pcep.importer.Imports.node;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.constraint.Constraint;
import org.leeway.pcep.api.constraint.ConstraintKind;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.path.Conditions;
import org.leeway.pcep.api.path.Objective;
import org.leeway.pcep.api.path.PathRequest;
import org.leeway.pcep.api.path.PathResult;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.path.ExactPathEngine;
import org.leeway.pcep.testkit.Prerequisites;

/** Files that real routers and public collections wrote. */
class SharedFilesTest {
    private static ImportedTopology read(String file) throws IOException, ImportException {
        return TopologyImporter.read(Prerequisites.shared("data/" + file));
    }

    @ParameterizedTest
    @CsvSource({
        "ted/frr-ospf.json,                  FRR,       4,   10",
        "ted/frr-isis.json,                  FRR,       4,   7",
        "topologies/zoo-Abilene.graphml,     GRAPHML,   11,  28",
        "topologies/zoo-Geant2012.graphml,   GRAPHML,   40,  122",
        "topologies/zoo-Kdl.graphml,         GRAPHML,   754, 1798",
        "topologies/topohub-germany50.json,  NODE_LINK, 50,  176"
    })
    void importsAndYieldsPaths(String file, Format format, int nodes, int links) throws IOException, ImportException {
        final var imported = read(file);
        final var topology = imported.topology();
        assertThat(imported.format()).isEqualTo(format);
        assertThat(topology.nodes()).hasSize(nodes);
        assertThat(topology.links()).hasSize(links);

        final var again = Imports.read(LeewayTedJson.of(topology)).topology();
        assertThat(again.nodes()).isEqualTo(topology.nodes());
        assertThat(again.links()).isEqualTo(topology.links());

        final var finder = new ExactPathEngine().prepare(topology);
        final var source = topology.nodes().get(0).name();
        final var requirements = List.of(Requirement.required(new Constraint.Bandwidth(100_000_000)),
            Requirement.required(new Constraint.Bound(ConstraintKind.DELAY, 100_000)));
        for (int index : new Random(1).ints(40, 1, nodes).distinct().toArray()) {
            final var destination = topology.nodes().get(index).name();
            for (var signalling : Signalling.values()) {
                final var route = assertInstanceOf(PathResult.Found.class, finder.compute(
                    new PathRequest(source, destination, signalling, Objective.DELAY, requirements), Conditions.IDLE))
                    .route();
                assertThat(finder.trace(source, route.segments()).orElseThrow().destination()).isEqualTo(destination);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"frr-ospf.json, 16003, 15005", "frr-isis.json, 30003, 40002"})
    void routersValuesArrive(String file, int nodeSid, int adjacencySid) throws IOException, ImportException {
        final var imported = read("ted/" + file);
        final var name = "192.0.2.1-192.0.2.3";
        assertThat(node(imported, "192.0.2.3").nodeSid()).hasValue(nodeSid);
        assertThat(link(imported, name)).isEqualTo(Link.builder(name, "192.0.2.1", "192.0.2.3").igpMetric(10)
            .teMetric(100).delay(9000).adminGroup(3).bandwidth(8_000_000_000L).adjacencySid(adjacencySid)
            .localAddress(address("10.0.13.1")).remoteAddress(address("10.0.13.3")).build());
    }

    @Test
    void directionsThatTheRouterLacksStayMissing() throws IOException, ImportException {
        final var imported = read("ted/frr-isis.json");
        assertThat(imported.topology().links()).noneMatch(link -> "192.0.2.1".equals(link.to()));
        assertThat(imported.assumptions()).anyMatch(line -> line.startsWith("3 links with no way back"));
    }

    @Test
    void delayFollowsDistance() throws IOException, ImportException {
        // The two cities are about 1,145 km apart.
        assertThat(link(read("topologies/zoo-Abilene.graphml"), "Chicago-New York").delay().orElseThrow())
            .isBetween(5700L, 5750L);
        // The file gives 61.63 km.
        assertThat(link(read("topologies/topohub-germany50.json"), "Aachen-Koeln").delay()).hasValue(308);
    }
}
