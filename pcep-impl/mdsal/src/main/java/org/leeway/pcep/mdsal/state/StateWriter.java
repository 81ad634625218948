package org.leeway.pcep.mdsal.state;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.leeway.pcep.mdsal.model.OutcomeNodes;
import org.leeway.pcep.mdsal.tree.Builder;
import org.leeway.pcep.mdsal.tree.Values;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.pce.state.IntentState;
import org.leeway.pcep.pce.state.LspState;
import org.leeway.pcep.pce.state.PccState;
import org.leeway.pcep.pce.state.PceEvent;
import org.leeway.pcep.pce.state.PceListener;
import org.leeway.pcep.session.Scheduler;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yangtools.yang.common.Uint16;

/**
 * Collects the changes to the state, and writes them on a thread of its own. It takes what has come up whenever the
 * datastore is free: at once when idle, and in large transactions under load.
 */
public final class StateWriter implements PceListener {
    private static final Duration TICK = Duration.ofSeconds(1);

    private final StateTree tree;
    private final Scheduler thread;
    private final Notifier notifier;

    private Round pending = new Round();
    private CompletableFuture<Void> written = completedFuture(null);
    private boolean queued;
    private boolean closed;

    /**
     * Makes a writer, which replaces whatever state the datastore holds.
     *
     * @param thread may be blocked
     */
    public StateWriter(final DOMDataBroker broker, final OutcomeNodes outcomes, final Scheduler thread,
            final Notifier notifier) {
        this.thread = thread;
        this.notifier = notifier;
        tree = new StateTree(broker, outcomes);
        thread.schedule(TICK, this::tick);
    }

    /** Completes when the changes so far can be read, or the datastore has failed to take them twice. */
    public synchronized CompletableFuture<Void> written() {
        return written.copy();
    }

    /** Shows where Leeway listens, and why that is not where it should. */
    public void listening(final Optional<InetSocketAddress> bound, final Optional<String> error) {
        change(round -> round.listen = Optional.of(Builder.container("listen")
            .optional("address", bound.map(InetSocketAddress::getAddress))
            .optional("port", bound.map(address -> Uint16.valueOf(address.getPort())))
            .optional("error", error.map(Values::text))
            .build()));
    }

    @Override
    public void pccChanged(final PccState pcc) {
        change(round -> round.router(pcc.address()).state = Optional.of(pcc));
    }

    @Override
    public void pccRemoved(final InetAddress pcc) {
        change(round -> round.forget(pcc));
    }

    @Override
    public void lspChanged(final InetAddress pcc, final LspState lsp) {
        change(round -> round.router(pcc).lsps.put(lsp.plspId(), Optional.of(lsp)));
    }

    @Override
    public void lspRemoved(final InetAddress pcc, final int plspId) {
        change(round -> round.router(pcc).lsps.put(plspId, Optional.empty()));
    }

    @Override
    public void intentChanged(final LspKey key, final IntentState intent) {
        change(round -> round.intents.put(key, Optional.of(intent)));
    }

    @Override
    public void intentRemoved(final LspKey key) {
        change(round -> round.intents.put(key, Optional.empty()));
    }

    @Override
    public void event(final PceEvent event) {
        notifier.publish(event, written());
    }

    /** Takes no more changes, and removes the state unless another cluster member has taken over. */
    public synchronized CompletableFuture<Void> close() {
        closed = true;
        tree.unwatch();
        return CompletableFuture.runAsync(tree::delete, thread);
    }

    private synchronized void change(final Consumer<Round> change) {
        if (closed) {
            return;
        }
        change.accept(pending);
        if (!queued) {
            queued = true;
            written = pending.written;
            thread.execute(this::write);
        }
    }

    /** Also has a failed write tried again. */
    private void tick() {
        change(round -> round.refreshCounters = true);
        thread.schedule(TICK, this::tick);
    }

    private void write() {
        final Round round;
        synchronized (this) {
            round = pending;
            pending = new Round();
            queued = false;
        }
        try {
            tree.write(round);
        } finally {
            round.written.complete(null);
        }
    }
}
