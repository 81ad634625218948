package org.leeway.pcep.mdsal.state;

import java.net.InetAddress;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.leeway.pcep.pce.request.LspKey;
import org.leeway.pcep.pce.state.IntentState;
import org.leeway.pcep.pce.state.LspState;
import org.leeway.pcep.pce.state.PccState;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;

/** The changes to the state since the writer last looked: for each key only the last, so memory is bounded. */
final class Round {
    /** The changes to one router. An empty value is a removal. */
    static final class Router {
        final Map<Integer, Optional<LspState>> lsps = new HashMap<>();
        /** What was written of it goes, before the rest is applied. */
        boolean forgotten;
        Optional<PccState> state = Optional.empty();
    }

    final Map<InetAddress, Router> routers = new LinkedHashMap<>();
    final Map<LspKey, Optional<IntentState>> intents = new HashMap<>();
    final CompletableFuture<Void> written = new CompletableFuture<>();
    Optional<ContainerNode> listen = Optional.empty();
    boolean refreshCounters;

    Router router(final InetAddress address) {
        return routers.computeIfAbsent(address, absent -> new Router());
    }

    void forget(final InetAddress address) {
        routers.remove(address);
        router(address).forgotten = true;
    }
}
