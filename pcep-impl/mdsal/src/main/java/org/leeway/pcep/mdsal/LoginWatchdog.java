package org.leeway.pcep.mdsal;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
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
 * Restarts a component that reads the settings of AAA's password or encryption service, if it has missed them. AAA
 * 0.19.5 drops them when they arrive before that component's constructor has returned, as often happens when the
 * datastore restarts for Leeway's models. Then there is never a login, and so no RESTCONF.
 */
@Component(service = { })
public final class LoginWatchdog implements AutoCloseable {
    /** Each reader, and the service that appears once it has its settings. */
    static final Map<String, String> READERS = Map.of(
        "org.opendaylight.aaa.impl.password.service.OSGiPasswordServiceConfigBootstrap",
        "org.opendaylight.aaa.api.password.service.PasswordHashService",
        "org.opendaylight.aaa.encrypt.impl.OSGiEncryptionServiceConfigurator",
        "org.opendaylight.aaa.encrypt.AAAEncryptionService");

    private static final Logger LOG = LoggerFactory.getLogger(LoginWatchdog.class);
    private static final long INTERVAL_SECONDS = 5;

    private final Set<String> suspects = new HashSet<>();
    private final ServiceComponentRuntime runtime;
    private final Predicate<String> registered;
    private final ScheduledExecutorService timer;

    @Activate
    public LoginWatchdog(@Reference final ServiceComponentRuntime runtime, final BundleContext context) {
        this(runtime, service -> isRegistered(context, service),
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "leeway-login-watchdog")));
    }

    LoginWatchdog(final ServiceComponentRuntime runtime, final Predicate<String> registered,
            final ScheduledExecutorService timer) {
        this.runtime = runtime;
        this.registered = registered;
        this.timer = timer;
        timer.scheduleWithFixedDelay(() -> READERS.forEach(this::check), INTERVAL_SECONDS, INTERVAL_SECONDS,
            TimeUnit.SECONDS);
    }

    @Deactivate
    @Override
    public void close() {
        timer.shutdownNow();
    }

    private void check(final String name, final String service) {
        // Seen once, the settings may only be on their way.
        final boolean suspected = suspects.remove(name);
        if (registered.test(service)) {
            return;
        }
        for (var reader : runtime.getComponentDescriptionDTOs()) {
            if (name.equals(reader.name) && isActive(reader)) {
                if (suspected) {
                    LOG.warn("{} has missed its settings; having it read them again", name);
                    runtime.disableComponent(reader).onResolve(() -> runtime.enableComponent(reader));
                } else {
                    suspects.add(name);
                }
            }
        }
    }

    private boolean isActive(final ComponentDescriptionDTO component) {
        return runtime.getComponentConfigurationDTOs(component).stream()
            .anyMatch(configuration -> configuration.state == ComponentConfigurationDTO.ACTIVE);
    }

    private static boolean isRegistered(final BundleContext context, final String service) {
        try {
            return context.getAllServiceReferences(service, null) != null;
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("there is no filter to be wrong", e);
        }
    }
}
