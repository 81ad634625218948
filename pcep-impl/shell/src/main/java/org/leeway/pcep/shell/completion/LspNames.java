package org.leeway.pcep.shell.completion;

import java.util.Objects;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.leeway.pcep.shell.client.Store;
import org.leeway.pcep.shell.client.UnansweredException;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.pcc.Lsp;

/** Offers the LSPs of the router that the previous word names. */
@Service
public final class LspNames extends Words {
    @Override
    Stream<String> words(final Store store, final String previous) throws UnansweredException, InterruptedException {
        return store.router(store.nodes().address(previous)).stream()
            .flatMap(router -> router.nonnullLsp().values().stream()).map(Lsp::getName).filter(Objects::nonNull);
    }
}
