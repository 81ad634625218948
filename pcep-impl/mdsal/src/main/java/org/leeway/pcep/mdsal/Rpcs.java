package org.leeway.pcep.mdsal;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.common.util.concurrent.SettableFuture;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.leeway.pcep.mdsal.intent.DatastoreIntents;
import org.leeway.pcep.mdsal.model.OutcomeNodes;
import org.leeway.pcep.mdsal.model.RequestNodes;
import org.leeway.pcep.mdsal.state.StateWriter;
import org.leeway.pcep.mdsal.trace.Traces;
import org.leeway.pcep.mdsal.tree.Data;
import org.leeway.pcep.mdsal.tree.Values;
import org.leeway.pcep.mdsal.tree.YangModule;
import org.leeway.pcep.pce.Pce;
import org.leeway.pcep.pce.request.InvalidRequestException;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.pce.request.UnavailableException;
import org.opendaylight.mdsal.dom.api.DOMRpcIdentifier;
import org.opendaylight.mdsal.dom.api.DOMRpcImplementation;
import org.opendaylight.mdsal.dom.api.DOMRpcProviderService;
import org.opendaylight.mdsal.dom.api.DOMRpcResult;
import org.opendaylight.mdsal.dom.spi.DefaultDOMRpcResult;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.ErrorType;
import org.opendaylight.yangtools.yang.common.RpcResultBuilder;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The RPCs. Each sees the configuration written before it, and is answered once its effect can be read. */
final class Rpcs {
    private static final Logger LOG = LoggerFactory.getLogger(Rpcs.class);
    /** The PCE has the same limit, but does not see the calls that wait for the datastore. */
    private static final int MAX_CALLS = 16_384;
    /** What a router did is worth telling even while the operational datastore hangs. */
    private static final long STATE_WAIT_SECONDS = 10;

    private final Set<SettableFuture<DOMRpcResult>> calls = ConcurrentHashMap.newKeySet();
    private final Pce pce;
    private final Supplier<CompletableFuture<Void>> configured;
    private final DatastoreIntents intents;
    private final StateWriter state;
    private final OutcomeNodes outcomes;
    private final Executor replies;

    private volatile boolean closed;

    /**
     * Makes the RPCs.
     *
     * @param configured completes once the settings and the topology written so far are in force
     * @param replies runs the callers' callbacks, in which RESTCONF writes to its clients
     */
    Rpcs(final Pce pce, final Supplier<CompletableFuture<Void>> configured, final DatastoreIntents intents,
            final StateWriter state, final OutcomeNodes outcomes, final Executor replies) {
        this.pce = pce;
        this.configured = configured;
        this.intents = intents;
        this.state = state;
        this.outcomes = outcomes;
        this.replies = replies;
    }

    Registration register(final DOMRpcProviderService service, final Traces traces) {
        return service.registerRpcImplementations(Map.ofEntries(
            rpc("compute-path", input -> {
                final var query = RequestNodes.query(input);
                return configured.get().thenCompose(ready -> pce.computePath(query))
                    .thenApplyAsync(outcomes::output, replies);
            }),
            rpc("trace-peer", input -> traces.trace(input).thenApplyAsync(output -> output, replies)),
            rpc("create-lsp", input -> {
                final var request = RequestNodes.request(input);
                return change(request.key(), () -> pce.createLsp(request)).thenApplyAsync(outcomes::output, replies);
            }),
            rpc("update-lsp", input -> {
                final var request = RequestNodes.request(input);
                return change(request.key(), () -> pce.updateLsp(request)).thenApplyAsync(outcomes::output, replies);
            }),
            rpc("delete-lsp", input -> {
                final var key = RequestNodes.key(input);
                return change(key, () -> pce.deleteLsp(key)).thenApplyAsync(outcomes::output, replies);
            })));
    }

    /** Fails the calls that are still open. */
    void close() {
        closed = true;
        calls.forEach(call -> call.set(error(stopping())));
    }

    private <T> CompletableFuture<T> change(final LspKey key, final Supplier<CompletableFuture<T>> request) {
        return configured.get()
            .thenCompose(ready -> intents.reported(key))
            .thenCompose(ready -> request.get())
            .thenCompose(answer -> state.written().thenApply(written -> answer)
                .completeOnTimeout(answer, STATE_WAIT_SECONDS, TimeUnit.SECONDS));
    }

    private Map.Entry<DOMRpcIdentifier, DOMRpcImplementation> rpc(final String name,
            final Function<Data, CompletableFuture<ContainerNode>> body) {
        return Map.entry(DOMRpcIdentifier.create(YangModule.PCEP.qname(name)), (rpc, input) -> {
            final var call = SettableFuture.<DOMRpcResult>create();
            calls.add(call);
            call.addListener(() -> calls.remove(call), MoreExecutors.directExecutor());
            if (closed) {
                call.set(error(stopping()));
            } else if (calls.size() > MAX_CALLS) {
                call.set(error(new UnavailableException(MAX_CALLS + " RPCs are in progress, which is the limit")));
            } else {
                completedFuture(Data.of(YangModule.PCEP, input)).thenCompose(body)
                    .thenAccept(output -> call.set(new DefaultDOMRpcResult(output)))
                    .exceptionallyAsync(failure -> {
                        call.set(error(failure instanceof CompletionException ? failure.getCause() : failure));
                        return null;
                    }, replies);
            }
            return call;
        });
    }

    private static UnavailableException stopping() {
        return new UnavailableException("Leeway is stopping; an intent that was stored stands");
    }

    private static DOMRpcResult error(final Throwable failure) {
        final ErrorTag tag;
        if (failure instanceof InvalidRequestException) {
            tag = ErrorTag.INVALID_VALUE;
        } else if (failure instanceof UnavailableException) {
            tag = ErrorTag.RESOURCE_DENIED;
        } else {
            LOG.error("An RPC failed", failure);
            tag = ErrorTag.OPERATION_FAILED;
        }
        return new DefaultDOMRpcResult(
            RpcResultBuilder.newError(ErrorType.APPLICATION, tag, Values.text(String.valueOf(failure.getMessage()))));
    }
}
