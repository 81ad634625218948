package org.leeway.pcep.it;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.importer.Defaults;
import org.leeway.pcep.importer.ImportException;
import org.leeway.pcep.importer.ImportOptions;
import org.leeway.pcep.importer.TopologyImporter;
import org.leeway.pcep.testkit.Prerequisites;

/** SNDlib's germany50 as TopoHub publishes it. The file has no capacities and no unit, so those are our choice. */
record Germany50(Topology topology, List<Demand> demands) {
    static final long GIGABIT = 1_000_000_000;
    static final long CAPACITY = 100 * GIGABIT;

    record Demand(Node source, Node destination, long bandwidth) {
        String name() {
            return source.name() + "-" + destination.name();
        }
    }

    /** The router-ids are loopback addresses, so that an emulated router can connect from each. */
    static Germany50 read() throws IOException, ImportException {
        final var file = Prerequisites.shared("data/topologies/topohub-germany50.json");
        final var topology = TopologyImporter.read(file, new ImportOptions(null, null, null, null,
            Defaults.parse(Long.toString(CAPACITY), null, null, "127.0.3.1", null))).topology();

        final var json = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
        final var nodes = new HashMap<String, Node>();
        for (var element : json.getAsJsonArray("nodes")) {
            final var node = element.getAsJsonObject();
            nodes.put(node.get("id").getAsString(), topology.node(node.get("name").getAsString()).orElseThrow());
        }
        final var demands = new ArrayList<Demand>();
        json.getAsJsonObject("graph").getAsJsonObject("demands").asMap().forEach((source, targets) ->
            targets.getAsJsonObject().asMap().forEach((target, amount) -> demands.add(
                new Demand(nodes.get(source), nodes.get(target), Math.round(amount.getAsDouble() * GIGABIT)))));
        return new Germany50(topology, demands);
    }
}
