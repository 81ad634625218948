package org.leeway.pcep.pcc.emulator;

import io.netty.channel.EventLoopGroup;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.PccListener;
import org.leeway.pcep.session.transport.EventLoops;

/**
 * Runs routers over real TCP, all on a few shared threads.
 *
 * <pre>{@code
 * try (var emulator = new Emulator()) {
 *     var router = emulator.add(PccConfig.of(pce, Addresses.parse("127.0.0.2")));
 *     router.add(LocalLsp.dynamic("video", destination).withOptional(MetricObject.atMost(MetricType.DELAY, 12_000)));
 *     router.connect().awaitSynchronized(Duration.ofSeconds(10));
 * }
 * }</pre>
 */
public final class Emulator implements AutoCloseable {
    /** The most routers in one emulator. */
    public static final int MAX_ROUTERS = 65_535;

    /** The longest wait for a PCE that does not read its Close. */
    private static final long CLOSE_SECONDS = 10;

    private final EventLoopGroup loops = EventLoops.create("leeway-pcc", Runtime.getRuntime().availableProcessors());
    private final List<Router> routers = new ArrayList<>();

    /** Adds a router, which has no LSPs and does not connect yet. */
    public Router add(PccConfig config) {
        return add(config, PccListener.NONE);
    }

    /** Adds a router whose events someone follows. */
    public synchronized Router add(PccConfig config, PccListener listener) {
        if (routers.size() == MAX_ROUTERS) {
            throw new IllegalArgumentException("an emulator runs at most " + MAX_ROUTERS + " routers");
        }
        var router = new Router(config, loops.next(), listener);
        routers.add(router);
        return router;
    }

    /** Adds routers whose source addresses and router-ids count up from those of the first. */
    public List<Router> addMany(PccConfig first, int count) {
        return IntStream.range(0, count).mapToObj(index -> add(first.plus(index))).toList();
    }

    public synchronized List<Router> routers() {
        return List.copyOf(routers);
    }

    /** Connects every router. */
    public Emulator connect() {
        routers().forEach(Router::connect);
        return this;
    }

    /** Waits until every router has sent its synchronization. */
    public void awaitSynchronized(Duration timeout) throws InterruptedException, TimeoutException {
        long start = System.nanoTime();
        for (var router : routers()) {
            router.awaitSynchronized(timeout.minusNanos(System.nanoTime() - start));
        }
    }

    /** Closes every session and stops the threads. */
    @Override
    public synchronized void close() {
        // Stopping a thread cuts its connections, so the Close messages leave first.
        CompletableFuture.allOf(routers.stream().map(Router::close).toArray(CompletableFuture<?>[]::new))
            .completeOnTimeout(null, CLOSE_SECONDS, TimeUnit.SECONDS).join();
        routers.clear();
        loops.shutdownGracefully(0, CLOSE_SECONDS, TimeUnit.SECONDS).awaitUninterruptibly();
    }
}
