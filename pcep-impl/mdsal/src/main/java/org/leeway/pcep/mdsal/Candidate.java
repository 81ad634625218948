package org.leeway.pcep.mdsal;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import java.util.Optional;
import java.util.function.Supplier;
import org.opendaylight.mdsal.singleton.api.ClusterSingletonService;
import org.opendaylight.mdsal.singleton.api.ServiceGroupIdentifier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves while the cluster has chosen this member to. A controller on its own is a cluster of one. */
final class Candidate implements ClusterSingletonService, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Candidate.class);
    private static final ServiceGroupIdentifier GROUP = new ServiceGroupIdentifier("leeway-pcep");

    private final Supplier<Serving> start;

    private Optional<Serving> serving = Optional.empty();
    private boolean closed;

    Candidate(final Supplier<Serving> start) {
        this.start = start;
    }

    @Override
    public ServiceGroupIdentifier getIdentifier() {
        return GROUP;
    }

    @Override
    public synchronized void instantiateServiceInstance() {
        if (!closed && serving.isEmpty()) {
            LOG.info("This member is now the active PCE");
            serving = Optional.of(start.get());
        }
    }

    @Override
    public ListenableFuture<?> closeServiceInstance() {
        // Stopping waits for the datastore, and the caller is one of the cluster's own threads.
        return Futures.submit(this::stop, task -> new Thread(task, "leeway-stop").start());
    }

    /** Stops serving for good, and waits until it has. */
    @Override
    public synchronized void close() {
        closed = true;
        stop();
    }

    private synchronized void stop() {
        final var running = serving;
        serving = Optional.empty();
        running.ifPresent(current -> {
            LOG.info("This member is no longer the active PCE");
            current.close();
        });
    }
}
