package org.leeway.pcep.shell.completion;

import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.leeway.pcep.shell.client.Store;
import org.leeway.pcep.shell.client.UnansweredException;

/** Offers the nodes of the topology, by name. */
@Service
public final class NodeNames extends Words {
    @Override
    Stream<String> words(final Store store, final String previous) throws UnansweredException, InterruptedException {
        return store.ted().nonnullNode().values().stream().map(node -> node.getName().getValue());
    }
}
