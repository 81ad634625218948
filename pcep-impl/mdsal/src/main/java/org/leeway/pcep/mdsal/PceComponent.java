package org.leeway.pcep.mdsal;

import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.path.PathEngine;
import org.leeway.pcep.mdsal.config.Guards;
import org.leeway.pcep.path.ExactPathEngine;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMNotificationPublishService;
import org.opendaylight.mdsal.dom.api.DOMRpcProviderService;
import org.opendaylight.mdsal.singleton.api.ClusterSingletonServiceProvider;
import org.opendaylight.yangtools.concepts.Registration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * Runs Leeway while MD-SAL is there: the guards on every member of a cluster, and the PCE on one. It starts anew when a
 * bundle brings or withdraws a {@link PathEngine}.
 */
@Component(service = { })
public final class PceComponent implements AutoCloseable {
    private final Guards guards;
    private final Candidate candidate;
    private final Registration candidacy;

    @Activate
    public PceComponent(@Reference final DOMDataBroker broker, @Reference final DOMRpcProviderService rpcs,
            @Reference final DOMNotificationPublishService notifications,
            @Reference final ClusterSingletonServiceProvider singletons,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
            final @Nullable PathEngine engine) {
        guards = Guards.register(broker);
        candidate = new Candidate(
            () -> new Serving(broker, rpcs, notifications, engine != null ? engine : new ExactPathEngine(), guards));
        candidacy = singletons.registerClusterSingletonService(candidate);
    }

    @Deactivate
    @Override
    public void close() {
        RestartDeadline.setIfRestarting();
        // The next member takes over only when this one has stopped.
        try (guards; candidacy) {
            candidate.close();
        }
    }
}
