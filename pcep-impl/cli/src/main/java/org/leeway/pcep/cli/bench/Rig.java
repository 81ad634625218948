package org.leeway.pcep.cli.bench;

import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import javax.management.JMException;
import javax.management.JMX;
import javax.management.MalformedObjectNameException;
import javax.management.ObjectName;
import javax.management.remote.JMXConnector;
import javax.management.remote.JMXConnectorFactory;
import javax.management.remote.JMXServiceURL;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.controller.Poll;
import org.leeway.pcep.cli.controller.Ports;
import org.leeway.pcep.importer.LeewayTedJson;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.probe.ProbeMXBean;

/** A controller with the probe deployed in it, and the means to look at its JVM. */
public final class Rig implements AutoCloseable {
    /** Both the name and the password of a new controller's console and JMX. */
    private static final String LOGIN = "karaf";
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final Duration GLANCE = Duration.ofMillis(200);
    private static final Duration MAX_SETTLING = Duration.ofSeconds(5);

    private final Controller controller;
    private final Path bundle;
    private final JMXConnector jmx;
    private final ProbeMXBean probe;

    /** Deploys the probe, from the tools of a distribution, into a copy of it that is ready. */
    @SuppressFBWarnings(value = "EI_EXPOSE_REP2", justification = "The controller is the caller's, to share")
    public Rig(final Path distribution, final Controller controller) throws IOException {
        this.controller = controller;
        final var staged = Files.copy(probeJar(distribution), controller.home().resolve("probe.jar"));
        bundle = Files.move(staged, controller.home().resolve("deploy/probe.jar"));
        jmx = JMXConnectorFactory.connect(url(controller.home()),
            Map.of(JMXConnector.CREDENTIALS, new String[] {LOGIN, LOGIN}));
        final var server = jmx.getMBeanServerConnection();
        final var name = name(ProbeMXBean.NAME);
        probe = Poll.until("the probe to start", PATIENCE, () -> server.isRegistered(name)
            ? Optional.of(JMX.newMXBeanProxy(server, name, ProbeMXBean.class)) : Optional.empty());
    }

    Controller controller() {
        return controller;
    }

    ProbeMXBean probe() {
        return probe;
    }

    /** Puts a network for so many routers in force. */
    Backbone load(final int routers) throws IOException {
        final var backbone = new Backbone(routers);
        controller.restconf().put("leeway-ted:ted", LeewayTedJson.of(backbone.topology()));
        awaitTopology(backbone);
        return backbone;
    }

    /** Waits until the topology is in force, as an RPC does. */
    void awaitTopology(final Backbone backbone) throws IOException {
        probe.timeComputation(Addresses.text(backbone.address(0)), Addresses.text(backbone.address(1)));
    }

    /** Fails or repairs both directions of a trunk, in one transaction. */
    void enableTrunk(final int trunk, final boolean enabled) throws IOException {
        controller.restconf().patch("leeway-ted:ted", Backbone.trunkLinks(trunk).stream()
            .map(link -> "{\"name\": \"%s\", \"enabled\": %b}".formatted(link, enabled))
            .collect(Collectors.joining(", ", "{\"ted\": {\"link\": [", "]}}")));
    }

    /** Returns the bytes in use after a full collection. */
    long heap() throws IOException {
        // The distribution disables System.gc().
        diagnose("gcRun");
        return ManagementFactory.getPlatformMXBean(jmx.getMBeanServerConnection(), MemoryMXBean.class)
            .getHeapMemoryUsage().getUsed();
    }

    /** Returns the processor time that the controller has used, in nanoseconds. */
    long processorTime() {
        return ProcessHandle.of(controller.pid()).flatMap(process -> process.info().totalCpuDuration())
            .orElse(Duration.ZERO).toNanos();
    }

    /** As part of warming up, waits a while for the controller's JVM to finish compiling. */
    void settle(final Sizes sizes) {
        if (sizes.warmUp == 0) {
            return;
        }
        final long start = System.nanoTime();
        long before;
        do {
            before = processorTime();
            LockSupport.parkNanos(GLANCE.toNanos());
        } while (processorTime() - before > GLANCE.toNanos() / 4 && System.nanoTime() - start < MAX_SETTLING.toNanos());
    }

    /** Runs a command of {@code jcmd}, by its name in JMX. */
    void diagnose(final String command, final String... arguments) throws IOException {
        final boolean bare = arguments.length == 0;
        try {
            jmx.getMBeanServerConnection().invoke(name("com.sun.management:type=DiagnosticCommand"), command,
                bare ? new Object[0] : new Object[] {arguments},
                bare ? new String[0] : new String[] {String[].class.getName()});
        } catch (JMException e) {
            throw new IOException("the controller's JVM refused " + command + ": " + e.getMessage(), e);
        }
    }

    @Override
    public void close() throws IOException {
        try (jmx) {
            Files.deleteIfExists(bundle);
        }
    }

    private static Path probeJar(final Path distribution) throws IOException {
        try (var jars = Files.newDirectoryStream(distribution.resolve("tools"), "pcep-probe-*.jar")) {
            return StreamSupport.stream(jars.spliterator(), false).findFirst()
                .orElseThrow(() -> new IOException(distribution + " lacks the probe among its tools"));
        }
    }

    private static JMXServiceURL url(final Path home) throws IOException {
        final var settings = new Properties();
        try (var reader = Files.newBufferedReader(home.resolve("etc/org.apache.karaf.management.cfg"))) {
            settings.load(reader);
        }
        return new JMXServiceURL("service:jmx:rmi:///jndi/rmi://" + Ports.LOOPBACK + ":"
            + settings.getProperty("rmiRegistryPort") + "/karaf-root");
    }

    private static ObjectName name(final String text) {
        try {
            return new ObjectName(text);
        } catch (MalformedObjectNameException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
