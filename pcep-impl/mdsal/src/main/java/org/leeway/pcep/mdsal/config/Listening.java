package org.leeway.pcep.mdsal.config;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.leeway.pcep.mdsal.tree.Values;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.transport.PcepServer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the server listening where it is configured to, and shows where that is not so. It runs on one thread. */
public final class Listening {
    private static final Logger LOG = LoggerFactory.getLogger(Listening.class);
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final PcepServer server;
    private final Scheduler thread;
    private final BiConsumer<Optional<InetSocketAddress>, Optional<String>> show;

    private volatile Optional<InetSocketAddress> bound = Optional.empty();
    private Optional<InetSocketAddress> wanted = Optional.empty();
    private Optional<String> refusal = Optional.empty();
    private Optional<String> bindError = Optional.empty();
    private Scheduler.Cancellable retry = () -> { };
    private boolean started;

    /**
     * Makes one that does not listen yet.
     *
     * @param show takes the address that is bound, and why it is not the configured one
     */
    public Listening(final PcepServer server, final Scheduler thread,
            final BiConsumer<Optional<InetSocketAddress>, Optional<String>> show) {
        this.server = server;
        this.thread = thread;
        this.show = show;
    }

    /** Lets routers in, now and after each change. */
    public void start() {
        started = true;
        bind();
    }

    /** Binds nothing more. The server closes what is bound. */
    public void stop() {
        started = false;
    }

    /** Listens at an address, and shows why the first of the barred peers is barred. */
    void want(final InetSocketAddress address, final List<String> faults) {
        wanted = Optional.of(address);
        faults.forEach(fault -> LOG.error("A peer is barred: {}", fault));
        refusal = faults.stream().findFirst().map(fault -> "peers are barred (" + faults.size() + "): " + fault);
        bind();
    }

    /** Stays as it is, because the stored settings are not valid. At a start that means not listening at all. */
    void refuse(final String reason) {
        refusal = Optional.of("the stored configuration is not in force: " + reason);
        bind();
    }

    /**
     * Tries whether an address could be bound, on any thread.
     *
     * @throws IllegalArgumentException if it could not
     */
    void check(final InetSocketAddress address) {
        if (address.getAddress().isMulticastAddress()) {
            throw new IllegalArgumentException("listen/address: TCP cannot listen on a multicast address");
        }
        probe("listen/address", new InetSocketAddress(address.getAddress(), 0), Values.address(address.getAddress()));
        // On our own port the probe would find our own listener.
        if (bound.filter(current -> current.getPort() == address.getPort()).isEmpty()) {
            probe("listen/port", address, NetUtil.toSocketAddressString(address));
        }
    }

    private static void probe(final String leaf, final InetSocketAddress address, final String text) {
        try (var socket = new Socket()) {
            socket.setReuseAddress(true);
            socket.bind(address);
        } catch (IOException e) {
            throw new IllegalArgumentException(leaf + ": cannot listen on " + text + ": " + e.getMessage(), e);
        }
    }

    private void bind() {
        if (!started) {
            return;
        }
        retry.cancel();
        try {
            if (wanted.isPresent() && !wanted.equals(bound)) {
                server.listen(wanted.orElseThrow());
                bound = wanted;
                LOG.info("Listening for PCEP on {}", NetUtil.toSocketAddressString(bound.orElseThrow()));
            }
            bindError = Optional.empty();
        } catch (IOException e) {
            if (bindError.filter(e.getMessage()::equals).isEmpty()) {
                LOG.warn("Trying again each second: {}", e.getMessage());
            }
            bindError = Optional.of(e.getMessage());
            retry = thread.schedule(RETRY, this::bind);
        }
        show.accept(bound, refusal.or(() -> bindError));
    }
}
