package org.leeway.pcep.shell.completion;

import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.leeway.pcep.shell.client.Store;
import org.leeway.pcep.shell.client.UnansweredException;

/** Offers the links of the topology. */
@Service
public final class LinkNames extends Words {
    @Override
    Stream<String> words(final Store store, final String previous) throws UnansweredException, InterruptedException {
        return store.ted().nonnullLink().values().stream().map(link -> link.getName().getValue());
    }
}
