package org.leeway.pcep.cli.controller;

import static org.leeway.pcep.cli.controller.Ports.LOOPBACK;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The settings that keep a copy of the distribution on the loopback address and off every other's ports. */
public final class PrivateSettings {
    private static final String WEB = "org.ops4j.pax.web.cfg";
    private static final String SHELL = "org.apache.karaf.shell.cfg";
    private static final String JMX = "org.apache.karaf.management.cfg";
    private static final String SYSTEM = "system.properties";

    /** A line of a file in {@code etc}. */
    public record Setting(String file, String key, String value) {
        Setting(final String file, final String key, final int port) {
            this(file, key, Integer.toString(port));
        }
    }

    private PrivateSettings() {
    }

    /** Returns those of a controller that belongs to no cluster. */
    public static List<Setting> of(final int httpPort) throws IOException {
        final int clusterPort = Ports.free();
        return Stream.concat(listeners(LOOPBACK, httpPort).stream(), Stream.of(
            new Setting(SYSTEM, "odl-cluster-data.akka.remote.artery.canonical.port", clusterPort),
            // With the stock seed node, the copy would join the cluster of any other controller on this machine.
            new Setting(SYSTEM, "odl-cluster-data.akka.cluster.seed-nodes.0",
                "akka://opendaylight-cluster-data@" + LOOPBACK + ":" + clusterPort))).toList();
    }

    /** Returns those of RESTCONF, SSH and JMX. */
    public static List<Setting> listeners(final String httpHost, final int httpPort) throws IOException {
        return List.of(
            new Setting(WEB, "org.ops4j.pax.web.listening.addresses", httpHost),
            new Setting(WEB, "org.osgi.service.http.port", httpPort),
            new Setting(SHELL, "sshHost", LOOPBACK),
            new Setting(SHELL, "sshPort", Ports.free()),
            new Setting(JMX, "rmiRegistryHost", LOOPBACK),
            new Setting(JMX, "rmiRegistryPort", Ports.free()),
            new Setting(JMX, "rmiServerHost", LOOPBACK),
            new Setting(JMX, "rmiServerPort", Ports.free()));
    }
}
