package org.leeway.pcep.shell.completion;

import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.leeway.pcep.shell.client.Store;
import org.leeway.pcep.shell.view.LspFilter;

/** Offers the words by which LSPs can be filtered. */
@Service
public final class StatusWords extends Words {
    @Override
    Stream<String> words(final Store store, final String previous) {
        return LspFilter.STATUS_WORDS.stream();
    }
}
