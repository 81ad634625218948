package org.leeway.pcep.shell.completion;

import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.leeway.pcep.shell.client.Store;
import org.opendaylight.yang.gen.v1.urn.leeway.pcep.rev261218.ConstraintKind;

/** Offers the kinds of constraint. */
@Service
public final class KindNames extends Words {
    @Override
    Stream<String> words(final Store store, final String previous) {
        return Stream.of(ConstraintKind.values()).map(ConstraintKind::getName);
    }
}
