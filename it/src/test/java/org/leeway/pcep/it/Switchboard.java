package org.leeway.pcep.it;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.leeway.pcep.cli.cluster.Cluster;
import org.leeway.pcep.cli.controller.Ports;
import org.leeway.pcep.cli.controller.Site;

/** Carries all traffic between the members of a cluster, so that a test can cut one off from the others. */
final class Switchboard implements AutoCloseable {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<ServerSocket> listeners = ConcurrentHashMap.newKeySet();
    private final Set<InetAddress> cutOff = ConcurrentHashMap.newKeySet();
    private final int publicPort = Ports.free();
    private final int privatePort = Ports.free();

    Switchboard() throws IOException {
        for (var host : Cluster.HOSTS) {
            final var listener = new ServerSocket(publicPort, 0, InetAddress.getByName(host));
            listeners.add(listener);
            threads.submit(() -> {
                while (true) {
                    final Socket caller = listener.accept();
                    threads.submit(() -> connect(caller));
                }
            });
        }
    }

    /** Returns the sites of members that reach each other only through this. */
    List<Site> sites(final int httpPort) throws IOException {
        return Cluster.sites(httpPort, publicPort).stream().map(site -> site.with(Cluster.AKKA_CONF, """
            odl-cluster-data.akka.remote.artery {
              bind.port = %d
              advanced.tcp.outbound-client-hostname = "%s"
            }""".formatted(privatePort, site.host()))).toList();
    }

    /** Lets no more bytes pass from or to a member, and tells neither end. */
    void cut(final InetAddress member) {
        cutOff.add(member);
    }

    void heal() {
        cutOff.clear();
    }

    @Override
    public void close() throws IOException {
        threads.shutdownNow();
        for (var listener : listeners) {
            listener.close();
        }
    }

    private Void connect(final Socket caller) throws IOException, InterruptedException {
        try (caller; var called = new Socket(caller.getLocalAddress(), privatePort)) {
            threads.submit(() -> forward(called, caller));
            return forward(caller, called);
        }
    }

    private Void forward(final Socket from, final Socket to) throws IOException, InterruptedException {
        try (from; to) {
            to.setTcpNoDelay(true);
            final byte[] buffer = new byte[1 << 16];
            for (int count = from.getInputStream().read(buffer); count > 0;
                    count = from.getInputStream().read(buffer)) {
                // Held and not dropped, as TCP would send it again.
                while (cutOff.contains(from.getInetAddress()) || cutOff.contains(to.getInetAddress())) {
                    Thread.sleep(50);
                }
                to.getOutputStream().write(buffer, 0, count);
            }
        }
        return null;
    }
}
