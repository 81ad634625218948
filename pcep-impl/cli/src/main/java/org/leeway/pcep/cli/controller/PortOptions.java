package org.leeway.pcep.cli.controller;

import java.io.IOException;
import java.util.List;
import org.leeway.pcep.cli.restconf.Restconf;
import picocli.CommandLine.Option;

/** The flags for the ports of a private controller. */
public final class PortOptions {
    private static final String HTTP_PORT = "--http-port";
    private static final String PCEP_PORT = "--pcep-port";

    @Option(names = HTTP_PORT, paramLabel = "PORT",
        description = "The port of RESTCONF, or 0 for any free one (default: ${DEFAULT-VALUE}).")
    int httpPort = Restconf.DEFAULT_PORT;

    @Option(names = PCEP_PORT, paramLabel = "PORT",
        description = "The port for routers, or 0 for any free one (default: ${DEFAULT-VALUE}).")
    int pcepPort = 4189;

    /** The ports to use. */
    public record Free(int http, int pcep) {
    }

    /** Returns the ports, if they are free on all these hosts. */
    public Free require(final List<String> hosts) throws IOException {
        if (httpPort == pcepPort && httpPort != 0) {
            throw new IOException(HTTP_PORT + " and " + PCEP_PORT + " must differ");
        }
        var free = new Free(httpPort, pcepPort);
        for (var host : hosts) {
            free = new Free(Ports.require(host, free.http(), HTTP_PORT), Ports.require(host, free.pcep(), PCEP_PORT));
        }
        return free;
    }
}
