package org.leeway.pcep.cli.cluster;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.leeway.pcep.cli.controller.Controller;
import org.leeway.pcep.cli.controller.PrivateSettings;
import org.leeway.pcep.cli.controller.Site;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Private copies of the distribution that form one OpenDaylight cluster. Each has its own address. */
public final class Cluster implements AutoCloseable {
    public static final List<String> HOSTS = List.of("127.0.0.11", "127.0.0.12", "127.0.0.13");
    /** Where a member's place in the cluster is configured. */
    public static final String AKKA_CONF = "configuration/initial/akka.conf";

    private static final Logger LOG = LoggerFactory.getLogger(Cluster.class);
    /** It takes the place of the stock file, whose settings for snapshots have no defaults. */
    private static final String AKKA = """
        odl-cluster-data.akka {
          remote.artery.canonical.hostname = "%s"
          remote.artery.canonical.port = %d
          cluster.roles = ["%s"]
          cluster.seed-nodes = [%s]
          # Members that share a busy machine fall silent for longer than the usual 3 s, and would be given up.
          cluster.failure-detector.acceptable-heartbeat-pause = 10 s
          persistence.snapshot-store.local { use-lz4-compression = false, lz4-blocksize = 256KB }
        }""";
    private static final String SHARD = """
        { name = "%1$s", shards = [{ name = "%1$s", replicas = [%2$s] }] }""";
    /** Three share one machine. */
    private static final List<String> SMALL_JVM = List.of("-Xmx1g", "-XX:TieredStopAtLevel=1");

    private final List<Controller> members = new CopyOnWriteArrayList<>();

    /** Starts a member at each site. They are ready for use after {@link #awaitReady(Runnable)}. */
    public Cluster(final Path distribution, final List<Site> sites, final int pcepPort) throws IOException {
        try {
            for (var site : sites) {
                members.add(new Controller(distribution, site, pcepPort));
            }
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    /** Returns the sites of three members, which talk to each other on {@code clusterPort}. */
    public static List<Site> sites(final int httpPort, final int clusterPort) throws IOException {
        final String seeds = HOSTS.stream()
            .map(host -> "\"akka://opendaylight-cluster-data@" + host + ":" + clusterPort + "\"")
            .collect(joining(", "));
        final String replicas = HOSTS.stream().map(host -> "\"" + name(host) + "\"").collect(joining(", "));
        final String shards = List.of("default", "topology", "inventory").stream()
            .map(shard -> SHARD.formatted(shard, replicas)).collect(joining(", ", "module-shards = [", "]"));
        final var sites = new ArrayList<Site>();
        for (var host : HOSTS) {
            sites.add(new Site(host, httpPort, Map.of())
                .with(PrivateSettings.listeners(host, httpPort))
                .with("etc/system.properties", "leeway.listen.address = " + host)
                .with(AKKA_CONF, AKKA.formatted(host, clusterPort, name(host), seeds))
                .with("configuration/initial/module-shards.conf", shards)
                .withJavaOptions(SMALL_JVM));
        }
        return sites;
    }

    /** Returns the name by which OpenDaylight knows a member. */
    public static String name(final Controller member) {
        return name(member.pcepAddress().getHostString());
    }

    private static String name(final String host) {
        return "member-" + (HOSTS.indexOf(host) + 1);
    }

    /** Waits until every member answers over RESTCONF, and one listens for routers. */
    public void awaitReady(final Runnable progress) throws IOException {
        for (var member : members) {
            member.awaitRunning(progress);
        }
        members.get(0).awaitReady(progress);
    }

    public List<Controller> members() {
        return List.copyOf(members);
    }

    /** Returns the addresses that a router tries in turn. */
    public List<InetSocketAddress> pcepAddresses() {
        return members.stream().map(Controller::pcepAddress).toList();
    }

    /** Returns the member that listens for routers, as the given one sees it. There is none during a failover. */
    public Optional<Controller> active(final Controller asked) {
        try {
            return asked.listenState().map(state -> state.get("address")).flatMap(address -> members.stream()
                .filter(Controller::isAlive)
                .filter(member -> member.pcepAddress().getHostString().equals(address.getAsString()))
                .findFirst());
        } catch (IOException e) {
            LOG.debug("A member cannot say which is active", e);
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        members.forEach(Controller::close);
    }
}
