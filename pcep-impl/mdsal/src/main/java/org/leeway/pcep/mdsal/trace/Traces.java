package org.leeway.pcep.mdsal.trace;

import java.net.InetAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.leeway.pcep.mdsal.tree.Builder;
import org.leeway.pcep.mdsal.tree.Data;
import org.leeway.pcep.pce.request.UnavailableException;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.Tap;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;

/** The trace-peer RPC: which routers are traced, and until when. */
public final class Traces {
    static final int MAX_PEERS = 16;

    private static final int DEFAULT_SECONDS = 60;

    /** Belongs to the thread. */
    private final Map<InetAddress, Lease> leases = new HashMap<>();
    private final BiConsumer<InetAddress, Optional<Tap>> server;
    private final Predicate<ContainerNode> publisher;
    private final Scheduler thread;

    /**
     * Makes the RPC.
     *
     * @param server sets or removes the tap of a peer
     * @param publisher takes a notification and returns true, or returns false if subscribers do not keep up
     */
    public Traces(final BiConsumer<InetAddress, Optional<Tap>> server, final Predicate<ContainerNode> publisher,
            final Scheduler thread) {
        this.server = server;
        this.publisher = publisher;
        this.thread = thread;
    }

    /** Starts or prolongs a trace, and answers once the tap is in place. */
    public CompletableFuture<ContainerNode> trace(final Data input) {
        final var peer = input.address("pcc").orElseThrow(input.missing("pcc"));
        final var duration = Duration.ofSeconds(input.integer("duration").orElse(DEFAULT_SECONDS));
        return CompletableFuture.supplyAsync(() -> {
            lease(peer, duration);
            return Builder.container("output").build();
        }, thread);
    }

    private void lease(final InetAddress peer, final Duration duration) {
        final long end = thread.nanoTime() + duration.toNanos();
        final var running = leases.get(peer);
        if (running == null) {
            if (leases.size() >= MAX_PEERS) {
                throw new UnavailableException(MAX_PEERS + " routers are being traced, which is the limit");
            }
            server.accept(peer, Optional.of(new Trace(peer, publisher, thread)));
        } else if (running.end() - end >= 0) {
            return;
        } else {
            running.expiry().cancel();
        }
        leases.put(peer, new Lease(end, thread.schedule(duration, () -> {
            leases.remove(peer);
            server.accept(peer, Optional.empty());
        })));
    }

    private record Lease(long end, Scheduler.Cancellable expiry) {
    }
}
