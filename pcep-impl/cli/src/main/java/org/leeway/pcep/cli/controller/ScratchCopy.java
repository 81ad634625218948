package org.leeway.pcep.cli.controller;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** Lays out a copy of the distribution with no data, and with ports of its own on the loopback address. */
final class ScratchCopy {
    private ScratchCopy() {
    }

    static void create(final Path distribution, final Path copy, final int httpPort) throws IOException {
        for (var written : List.of("bin", "etc")) {
            copyTree(distribution.resolve(written), copy.resolve(written));
        }
        for (var readOnly : List.of("lib", "system")) {
            Files.createSymbolicLink(copy.resolve(readOnly), distribution.resolve(readOnly).toAbsolutePath());
        }
        Files.createDirectory(copy.resolve("deploy"));

        set(copy, "org.ops4j.pax.web.cfg",
            "org.ops4j.pax.web.listening.addresses = " + Ports.LOOPBACK, "org.osgi.service.http.port = " + httpPort);
        set(copy, "org.apache.karaf.shell.cfg", "sshHost = " + Ports.LOOPBACK, "sshPort = " + Ports.free());
        set(copy, "org.apache.karaf.management.cfg",
            "rmiRegistryHost = " + Ports.LOOPBACK, "rmiRegistryPort = " + Ports.free(),
            "rmiServerHost = " + Ports.LOOPBACK, "rmiServerPort = " + Ports.free());

        // With the stock seed node, the copy would join the cluster of any other controller on this machine.
        final int clusterPort = Ports.free();
        set(copy, "custom.system.properties",
            "odl-cluster-data.akka.remote.artery.canonical.port = " + clusterPort,
            "odl-cluster-data.akka.cluster.seed-nodes.0 = akka://opendaylight-cluster-data@" + Ports.LOOPBACK + ":"
                + clusterPort);
    }

    /** Appends settings to a file in {@code etc}, where the last line for a key wins. */
    private static void set(final Path copy, final String file, final String... settings) throws IOException {
        Files.writeString(copy.resolve("etc").resolve(file), "\n" + String.join("\n", settings) + "\n", CREATE, APPEND);
    }

    private static void copyTree(final Path from, final Path to) throws IOException {
        try (var tree = Files.walk(from)) {
            for (var path : tree.toList()) {
                Files.copy(path, to.resolve(from.relativize(path)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }
}
