package org.leeway.pcep.web.state;

import java.time.Duration;
import org.leeway.pcep.web.http.Failure;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;

/** Reads MD-SAL's datastores when asked. It listens to nothing, so a change costs nothing while nobody looks. */
public final class BrokerSnapshots implements Snapshots {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final DOMDataBroker broker;

    public BrokerSnapshots(final DOMDataBroker broker) {
        this.broker = broker;
    }

    @Override
    public Tree state() {
        return read(LogicalDatastoreType.OPERATIONAL, Model.PCEP, "pcep-state");
    }

    @Override
    public Tree topology() {
        return read(LogicalDatastoreType.CONFIGURATION, Model.TED, "ted");
    }

    private Tree read(final LogicalDatastoreType store, final Model model, final String name) {
        try (var tx = broker.newReadOnlyTransaction()) {
            final var answer = tx.read(store, YangInstanceIdentifier.of(model.id(name)));
            return new Tree(model, (ContainerNode) Failure.await(answer, PATIENCE, "the datastore").orElse(null));
        }
    }
}
