package org.leeway.pcep.web;

import static javax.servlet.http.HttpServletResponse.SC_BAD_REQUEST;
import static javax.servlet.http.HttpServletResponse.SC_SERVICE_UNAVAILABLE;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.leeway.pcep.web.http.Failure;
import org.leeway.pcep.web.state.Model;
import org.leeway.pcep.web.state.Tree;
import org.leeway.pcep.web.view.YangJson;
import org.opendaylight.mdsal.dom.api.DOMRpcResult;
import org.opendaylight.mdsal.dom.api.DOMRpcService;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/** Calls the RPCs that the page uses. */
final class Operations {
    /** Each holds one of the web server's threads while it waits for a router. */
    static final int MAX_CALLS = 16;

    private static final Set<String> NAMES = Set.of("compute-path", "create-lsp", "delete-lsp");
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Semaphore calls = new Semaphore(MAX_CALLS);
    private final DOMRpcService rpcs;
    private final YangJson json;

    Operations(final DOMRpcService rpcs, final YangJson json) {
        this.rpcs = rpcs;
        this.json = json;
    }

    /** Takes a body as RESTCONF does, and returns the content of the output. */
    JsonObject invoke(final String name, final String body) {
        if (!NAMES.contains(name)) {
            throw Failure.notFound();
        }
        final var rpc = Model.PCEP.id(name).getNodeType();
        final var input = json.input(rpc, body);
        if (!calls.tryAcquire()) {
            throw new Failure(SC_SERVICE_UNAVAILABLE, MAX_CALLS + " requests are in progress, which is the limit");
        }
        final DOMRpcResult result;
        try {
            result = Failure.await(rpcs.invokeRpc(rpc, input), PATIENCE, "Leeway");
        } finally {
            calls.release();
        }
        if (!result.errors().isEmpty()) {
            final var error = result.errors().iterator().next();
            throw new Failure(ErrorTag.INVALID_VALUE.equals(error.getTag()) ? SC_BAD_REQUEST : SC_SERVICE_UNAVAILABLE,
                error.getMessage());
        }
        return json.of(new Tree(Model.PCEP, result.value()), name);
    }
}
