package org.leeway.pcep.restconf;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Restarts the component that reads the settings of AAA's password service, if it has missed them. AAA 0.19.5 drops
 * them when they arrive before that component's constructor has returned, as happens on a busy machine. Then there
 * is never a login, and so no RESTCONF.
 */
@Component(service = { })
public final class LoginWatchdog implements AutoCloseable {
    static final String READER = "org.opendaylight.aaa.impl.password.service.OSGiPasswordServiceConfigBootstrap";
    static final String HASHER = "org.opendaylight.aaa.impl.password.service.OSGiPasswordHashService";

    private static final Logger LOG = LoggerFactory.getLogger(LoginWatchdog.class);
    private static final long INTERVAL_SECONDS = 5;

    private final ServiceComponentRuntime runtime;
    private final ScheduledExecutorService timer;

    private boolean suspected;

    @Activate
    public LoginWatchdog(@Reference final ServiceComponentRuntime runtime) {
        this(runtime, Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "leeway-login-watchdog")));
    }

    LoginWatchdog(final ServiceComponentRuntime runtime, final ScheduledExecutorService timer) {
        this.runtime = runtime;
        this.timer = timer;
        timer.scheduleWithFixedDelay(this::check, INTERVAL_SECONDS, INTERVAL_SECONDS, TimeUnit.SECONDS);
    }

    @Deactivate
    @Override
    public void close() {
        timer.shutdownNow();
    }

    private void check() {
        final var components = runtime.getComponentDescriptionDTOs();
        final var reader = components.stream()
            .filter(component -> is(component, READER, ComponentConfigurationDTO.ACTIVE)).findAny();
        final boolean stuck = reader.isPresent() && components.stream()
            .anyMatch(component -> is(component, HASHER, ComponentConfigurationDTO.UNSATISFIED_REFERENCE));

        // Seen once, the settings may only be on their way.
        if (stuck && suspected) {
            LOG.warn("AAA's password service has missed its settings; having it read them again");
            final var component = reader.orElseThrow();
            runtime.disableComponent(component).onResolve(() -> runtime.enableComponent(component));
        }
        suspected = stuck && !suspected;
    }

    private boolean is(final ComponentDescriptionDTO component, final String name, final int state) {
        return name.equals(component.name) && runtime.getComponentConfigurationDTOs(component).stream()
            .anyMatch(configuration -> configuration.state == state);
    }
}
