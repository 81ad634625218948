package org.leeway.pcep.benchmarks;

import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.leeway.pcep.api.topology.Topology;

/** A topology in JGraphT's terms. */
final class Reference {
    private Reference() {
    }

    /** Returns the graph of node names, weighted by the TE metric. */
    static Graph<String, DefaultWeightedEdge> graph(final Topology topology) {
        final var graph = new DirectedWeightedPseudograph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        topology.nodes().forEach(node -> graph.addVertex(node.name()));
        for (int i = 0; i < topology.links().size(); i++) {
            // The nodes' own strings, so that JGraphT's lookups succeed on identity.
            final var edge = graph.addEdge(topology.nodes().get(topology.from(i)).name(),
                topology.nodes().get(topology.to(i)).name());
            graph.setEdgeWeight(edge, topology.links().get(i).teMetric().orElseThrow());
        }
        return graph;
    }
}
