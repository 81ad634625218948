package org.leeway.pcep.shell.completion;

import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.leeway.pcep.shell.client.Store;
import org.leeway.pcep.shell.client.UnansweredException;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.pcep.state.Pcc;

/** Offers the routers that Leeway knows, by address and by the name of their node. */
@Service
public final class RouterNames extends Words {
    @Override
    Stream<String> words(final Store store, final String previous) throws UnansweredException, InterruptedException {
        final var nodes = store.nodes();
        return store.state().nonnullPcc().values().stream().map(Pcc::getAddress)
            .flatMap(address -> Stream.concat(Stream.of(address.stringValue()), nodes.name(address).stream()));
    }
}
