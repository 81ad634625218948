package org.leeway.pcep.shell.client;

import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.opendaylight.mdsal.binding.api.RpcService;
import org.opendaylight.mdsal.dom.api.DOMRpcImplementationNotAvailableException;
import org.opendaylight.yangtools.yang.binding.Rpc;
import org.opendaylight.yangtools.yang.binding.RpcInput;
import org.opendaylight.yangtools.yang.binding.RpcOutput;
import org.opendaylight.yangtools.yang.common.RpcError;
import org.opendaylight.yangtools.yang.common.RpcResult;

/** Calls Leeway's RPCs. */
public record Calls(RpcService rpcs) {
    static final String NOT_RUNNING = "Leeway is not running; log:display may say why";

    /** Returns the output of an RPC. Leeway bounds the wait, and Ctrl-C ends it. */
    public <I extends RpcInput, O extends RpcOutput> O invoke(final Class<? extends Rpc<I, O>> rpc, final I input)
            throws UnansweredException, InterruptedException {
        final RpcResult<O> result;
        try {
            result = rpcs.getRpc(rpc).invoke(input).get();
        } catch (ExecutionException e) {
            throw new UnansweredException(e.getCause() instanceof DOMRpcImplementationNotAvailableException
                ? NOT_RUNNING : "the call failed: " + e.getCause().getMessage(), e);
        }
        if (!result.isSuccessful()) {
            throw new UnansweredException(
                result.getErrors().stream().map(RpcError::getMessage).collect(Collectors.joining("; ")), null);
        }
        return result.getResult();
    }
}
