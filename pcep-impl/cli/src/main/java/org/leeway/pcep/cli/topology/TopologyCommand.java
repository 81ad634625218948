package org.leeway.pcep.cli.topology;

import picocli.CommandLine.Command;

/** Groups the commands that work on the topology. */
@Command(name = "topology", description = "Load the network on which paths are computed.",
    subcommands = ImportCommand.class)
public final class TopologyCommand {
}
