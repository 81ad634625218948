package org.leeway.pcep.importer;

import java.util.List;
import org.leeway.pcep.api.topology.Topology;

/**
 * The result of an import.
 *
 * @param assumptions what was filled in, left out or found missing: one printable line for each kind, with a count
 */
public record ImportedTopology(Format format, Topology topology, List<String> assumptions) {
    public ImportedTopology {
        assumptions = List.copyOf(assumptions);
    }
}
