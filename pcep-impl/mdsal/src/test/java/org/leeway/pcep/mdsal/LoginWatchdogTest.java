package org.leeway.pcep.mdsal;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.osgi.service.component.runtime.dto.ComponentConfigurationDTO.ACTIVE;
import static org.osgi.service.component.runtime.dto.ComponentConfigurationDTO.UNSATISFIED_REFERENCE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ScheduledExecutorService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mockito.ArgumentCaptor;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.util.promise.Promises;

class LoginWatchdogTest {
    private final ServiceComponentRuntime runtime = mock(ServiceComponentRuntime.class);
    private final ComponentDescriptionDTO reader = new ComponentDescriptionDTO();
    private final Set<String> missing = new HashSet<>();
    private final ArgumentCaptor<Runnable> check = ArgumentCaptor.forClass(Runnable.class);

    static Set<String> readers() {
        return LoginWatchdog.READERS.keySet();
    }

    @BeforeEach
    void start() {
        doReturn(List.of(reader)).when(runtime).getComponentDescriptionDTOs();
        doReturn(Promises.resolved(null)).when(runtime).disableComponent(reader);
        doReturn(Promises.resolved(null)).when(runtime).enableComponent(reader);
        final var timer = mock(ScheduledExecutorService.class);
        doReturn(null).when(timer).scheduleWithFixedDelay(check.capture(), anyLong(), anyLong(), any());
        new LoginWatchdog(runtime, service -> !missing.contains(service), timer);
    }

    @ParameterizedTest
    @MethodSource("readers")
    void restartsTheReaderThatStaysWithoutSettings(final String name) {
        reader.name = name;
        see(ACTIVE, false);
        see(ACTIVE, false);
        see(ACTIVE, false);

        verify(runtime, timeout(60_000)).enableComponent(reader);
        final var order = inOrder(runtime);
        order.verify(runtime).disableComponent(reader);
        order.verify(runtime).enableComponent(reader);
    }

    @ParameterizedTest
    @MethodSource("readers")
    void leavesSlowStartsAlone(final String name) {
        reader.name = name;
        see(UNSATISFIED_REFERENCE, false);
        see(UNSATISFIED_REFERENCE, false);
        see(ACTIVE, false);
        see(ACTIVE, true);
        see(ACTIVE, true);
        see(ACTIVE, false);

        verify(runtime, never()).disableComponent(any());
    }

    private void see(final int readerState, final boolean serviceIsThere) {
        final var configuration = new ComponentConfigurationDTO();
        configuration.state = readerState;
        doReturn(List.of(configuration)).when(runtime).getComponentConfigurationDTOs(reader);
        missing.clear();
        if (!serviceIsThere) {
            missing.add(LoginWatchdog.READERS.get(reader.name));
        }
        check.getValue().run();
    }
}
