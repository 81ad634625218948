package org.leeway.pcep.pcc.emulator;

import io.netty.channel.EventLoop;
import io.netty.util.NetUtil;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.leeway.pcep.pcc.Addresses;
import org.leeway.pcep.pcc.LocalLsp;
import org.leeway.pcep.pcc.Lsp;
import org.leeway.pcep.pcc.Pcc;
import org.leeway.pcep.pcc.PccConfig;
import org.leeway.pcep.pcc.PccListener;
import org.leeway.pcep.session.Negotiation;
import org.leeway.pcep.session.Scheduler;
import org.leeway.pcep.session.transport.PcepClient;

/**
 * One emulated router. Any thread but the emulator's own may call it; each call waits until it has taken effect. Bad
 * input is an {@link IllegalArgumentException} that says why.
 */
public final class Router {
    private static final long POLL_MILLIS = 10;

    private final PccConfig config;
    private final EventLoop loop;
    private final EmulatedDataPlane dataPlane = new EmulatedDataPlane();
    private final Pcc pcc;

    Router(PccConfig config, EventLoop loop, PccListener listener) {
        this.config = config;
        this.loop = loop;
        pcc = new Pcc(config, dataPlane, new PcepClient(loop), Scheduler.of(loop), listener);
    }

    public PccConfig config() {
        return config;
    }

    /** Connects to the PCE, and again whenever the session ends. */
    public Router connect() {
        run(pcc::connect);
        return this;
    }

    /** Ends the session and stays away until {@link #connect}. The LSPs live on, under their timeouts. */
    public void disconnect() {
        run(pcc::disconnect);
    }

    /** Ends the session, and connects again after the back-off. */
    public void dropConnection() {
        run(pcc::dropConnection);
    }

    /** Tells whether a session is up and its synchronization has been sent. The PCE may still be reading it. */
    public boolean isSynchronized() {
        return call(pcc::isSynchronized);
    }

    /** Waits until {@link #isSynchronized}. */
    public Router awaitSynchronized(Duration timeout) throws InterruptedException, TimeoutException {
        long start = System.nanoTime();
        while (!isSynchronized()) {
            if (System.nanoTime() - start > timeout.toNanos()) {
                throw new TimeoutException("router " + Addresses.text(config.source()) + " has not synchronized with "
                    + config.pces().stream().map(NetUtil::toSocketAddressString).collect(Collectors.joining(" or ")));
            }
            Thread.sleep(POLL_MILLIS);
        }
        return this;
    }

    /** Returns the capabilities that were advertised, received and negotiated, while a session is up. */
    public Optional<Negotiation> negotiation() {
        return call(pcc::negotiation);
    }

    public List<Lsp> lsps() {
        return call(pcc::lsps);
    }

    public Optional<Lsp> lsp(String name) {
        return call(() -> pcc.lsp(name));
    }

    /** Configures an LSP, before or during a session. */
    public Lsp add(LocalLsp lsp) {
        return call(() -> pcc.add(lsp));
    }

    /** Configures LSPs in order, up to the first that is refused. */
    public void addAll(List<LocalLsp> lsps) {
        run(() -> lsps.forEach(pcc::add));
    }

    /** Removes an LSP, whoever created it. */
    public void remove(String name) {
        run(() -> pcc.remove(name));
    }

    /** Delegates a configured LSP, or revokes its delegation. */
    public void setDelegate(String name, boolean delegate) {
        run(() -> pcc.setDelegate(name, delegate));
    }

    /** Changes the data plane, as in {@code router.change(plane -> plane.freeLabel(15001))}. */
    public Router change(Consumer<EmulatedDataPlane> change) {
        run(() -> change.accept(dataPlane));
        return this;
    }

    /** Returns a line for each resource of the data plane, for people. */
    public List<String> resources() {
        return call(dataPlane::describe);
    }

    /** Returns what completes when the connection has gone. */
    CompletableFuture<Void> close() {
        return CompletableFuture.supplyAsync(() -> {
            var gone = pcc.disconnect();
            pcc.close();
            return gone;
        }, loop).thenCompose(Function.identity());
    }

    private void run(Runnable task) {
        loop.submit(task).syncUninterruptibly();
    }

    private <T> T call(Callable<T> task) {
        return loop.submit(task).syncUninterruptibly().getNow();
    }
}
