package org.leeway.pcep.probe;

import java.io.IOException;
import org.opendaylight.mdsal.dom.api.DOMRpcService;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerChild;

/** Leeway's RPCs, called as an app would. */
final class Calls {
    private final DOMRpcService rpcs;
    private final Model pcep;
    private final ContainerNode constraints;

    Calls(final DOMRpcService rpcs, final Model pcep) {
        this.rpcs = rpcs;
        this.pcep = pcep;
        constraints = pcep.container("constraints",
            pcep.container("bandwidth", pcep.leaf("min", Uint64.valueOf(ProbeMXBean.BANDWIDTH))),
            pcep.container("delay", pcep.leaf("max", Uint32.valueOf(ProbeMXBean.DELAY)), pcep.leaf("optional", true)));
    }

    void create(final String pcc, final int index, final String destination) throws IOException {
        call("create-lsp", "up", pcep.leaf("pcc", pcc), name(index), pcep.leaf("destination", destination),
            constraints);
    }

    void delete(final String pcc, final int index) throws IOException {
        call("delete-lsp", "deleted", pcep.leaf("pcc", pcc), name(index));
    }

    void compute(final String source, final String destination) throws IOException {
        call("compute-path", "satisfied", pcep.leaf("source", source), pcep.leaf("destination", destination),
            constraints);
    }

    private DataContainerChild name(final int index) {
        return pcep.leaf("name", "created-" + index);
    }

    private void call(final String rpc, final String status, final DataContainerChild... input) throws IOException {
        final var result = Waits.get(rpcs.invokeRpc(pcep.id(rpc).getNodeType(), pcep.container("input", input)));
        final var output = result.value();
        if (output == null || !pcep.has(output, "status", status)) {
            throw new IOException(rpc + " answered " + (output == null ? result.errors() : output.prettyTree()));
        }
    }
}
