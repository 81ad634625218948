package org.leeway.pcep.cli.start;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The settings that give the address of a port with a login. */
enum Listener {
    RESTCONF("RESTCONF", "org.ops4j.pax.web", "org.ops4j.pax.web.listening.addresses"),
    /** The connector in {@code jetty.xml}, which as shipped refers to the setting above. */
    JETTY("RESTCONF", "org.ops4j.pax.web", "jetty.host"),
    SSH("SSH", "org.apache.karaf.shell", "sshHost"),
    JMX_REGISTRY("JMX", "org.apache.karaf.management", "rmiRegistryHost"),
    JMX_SERVER("JMX", "org.apache.karaf.management", "rmiServerHost");

    private final String service;
    private final String pid;
    private final String key;

    Listener(final String service, final String pid, final String key) {
        this.service = service;
        this.pid = pid;
        this.key = key;
    }

    /** Returns the addresses as they will be written. Karaf prefers a variable of the environment to the file. */
    String address(final Etc etc, final Map<Listener, String> moves) throws IOException {
        final String address = Optional.ofNullable(System.getenv(variable()))
            .or(() -> Optional.ofNullable(moves.get(this)))
            .orElse(etc.read(file()).getProperty(key, "0.0.0.0")).strip();
        return this == JETTY && address.equals("${" + RESTCONF.key + "}") ? RESTCONF.address(etc, moves) : address;
    }

    void move(final Etc etc, final String address) throws IOException {
        etc.write(file(), key, address);
    }

    String service() {
        return service;
    }

    /** Says where the address is set. */
    String origin() {
        return System.getenv(variable()) != null ? variable() : key + " in etc/" + file();
    }

    /** Tells whether addresses are surely loopback ones. A name other than {@code localhost} may stand for any. */
    static boolean isLoopback(final String addresses) {
        return Arrays.stream(addresses.split(",", -1)).map(String::strip).allMatch(address ->
            address.equals("localhost") || Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(address))
                .filter(InetAddress::isLoopbackAddress).isPresent());
    }

    private String file() {
        return pid + ".cfg";
    }

    private String variable() {
        return (pid + "." + key).replace('.', '_').toUpperCase(Locale.ROOT);
    }
}
